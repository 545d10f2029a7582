// How the balance and the code of an account are read, in a program and level by level.
import { encodeParams } from "@ethin/abi/Function";
import type { AddressLike } from "@ethin/call";
import type { Assembly } from "@ethin/compress/assembler";
import { assemble } from "@ethin/compress/assembler";
import { inBatches, type Run, readStatically, toCallError } from "@ethin/engine";
import * as Address from "@ethin/primitives/Address";
import { fromBytes, type Hex, toBytes } from "@ethin/primitives/Hex";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";
import { hash } from "@ethin/primitives/Keccak256";
import { type Operation, typeOf } from "../core/node.js";
import type { WantedRead } from "../core/round.js";
import { fromWord, toNumeric } from "../core/words.js";
import { checkGas } from "../evm/runtime.js";
import { inGroups, requireWorld, worldOf, worldValueOf } from "./world.js";

/** Its checksum was checked when the query was built. */
export const toTarget = (address: unknown) => Address.from(withoutChecksum(address as AddressLike));

export const targetOf = ({ args }: WantedRead) => toTarget(args[0]);

interface Property {
  /** Replaces the address on the stack with its property. */
  readonly assembly: Assembly;
  /** True when it would change if the node funded the sender of an `eth_call`, as some do. */
  readonly dependsOnFunds?: boolean;
  /** Gives the word of each account. */
  read(run: Run, accounts: readonly Uint8Array[]): Promise<bigint[]>;
}

/** Where a simulation gets the code that reads a property. */
const PROBE_ADDRESS = "0x657468696e657468696e657468696e6574686921";

export function readProperty(run: Run, reads: readonly WantedRead[], property: Property) {
  return inGroups(reads, worldValueOf, async (group, world) => {
    const accounts = group.map(targetOf);
    if (!world) return property.read(run, accounts);
    const probe = ["0 CALLDATALOAD 96 SHR", property.assembly, "0 MSTORE 32 0 RETURN"];
    const code = fromBytes(assemble(probe, { evmVersion: "paris" })).slice(2);
    const calls = accounts.map((callData) => ({ target: toBytes(PROBE_ADDRESS), callData, code }));
    return (await world.ask(run, calls)).map((outcome) => {
      if (!outcome.success) throw toCallError(outcome);
      return toNumeric(outcome.returnData);
    });
  });
}

function accountRead(property: Property): Operation {
  return {
    canFail: false,
    compile: (node, [address], builder) => [
      requireWorld(worldOf(node), builder),
      // The program's own address holds other code than it does on the chain.
      [address, "ADDRESS EQ", property.dependsOnFunds && [address, "ORIGIN EQ OR"]],
      ["@inDoubt JUMPI", checkGas(), address, property.assembly],
    ],
    async fetch(run, reads, decoding) {
      const words = await readProperty(run, reads, property);
      return reads.map(({ node }, i) => fromWord(typeOf(node), words[i] as bigint, decoding));
    },
  };
}

/** Up to this many balances are asked for one by one. */
const FEW_BALANCES = 8;

const GET_BALANCE = { name: "getEthBalance", inputs: [{ type: "address" }] };

async function readBalances(run: Run, accounts: readonly Uint8Array[]): Promise<bigint[]> {
  const { multicallAddress } = run.settings;
  const target = toBytes(multicallAddress);
  const toCall = (account: Uint8Array) => ({
    target,
    callData: encodeParams(GET_BALANCE, [account]),
  });
  // Providers bill each item of a batch, so many balances are worth asking Multicall3 for.
  const aggregates = accounts.length > FEW_BALANCES && (await run.hasCode(multicallAddress));
  const outcomes = aggregates ? await readStatically(run, accounts.map(toCall)) : [];
  return inBatches(run, [...accounts.entries()], () => async ([i, account]) => {
    const { success, returnData } = outcomes[i] ?? {};
    if (success && returnData?.length === 32) return toNumeric(returnData);
    return BigInt(await run.readAccount(fromBytes(account), "balance"));
  });
}

/** As EXTCODEHASH has it: 0 for an account without code, balance or nonce. */
async function readCodeHash(run: Run, account: Hex): Promise<bigint> {
  const code = toBytes(await run.readAccount(account, "code"));
  const has = async (field: "balance" | "nonce") =>
    BigInt(await run.readAccount(account, field)) > 0n;
  const exists = code.length > 0 || (await has("balance")) || (await has("nonce"));
  return exists ? toNumeric(hash(code)) : 0n;
}

export const CODE_EXISTS: Property = {
  assembly: "EXTCODESIZE 0 LT",
  read: (run, accounts) =>
    inBatches(
      run,
      accounts,
      () => async (account) => BigInt(await run.hasCode(fromBytes(account))),
    ),
};

export const HAS_CODE = /* @__PURE__ */ accountRead(CODE_EXISTS);

export const BALANCE = /* @__PURE__ */ accountRead({
  assembly: "BALANCE",
  dependsOnFunds: true,
  read: readBalances,
});

export const CODE_HASH = /* @__PURE__ */ accountRead({
  assembly: "EXTCODEHASH",
  dependsOnFunds: true,
  read: (run, accounts) =>
    inBatches(run, accounts, () => (account) => readCodeHash(run, fromBytes(account))),
});
