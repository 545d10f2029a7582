// How the balance and the code of an account are read, in a program and level by level.
import { encodeParams } from "@ethin/abi/Function";
import { inBatches, type Run, readStatically } from "@ethin/engine";
import type { Address } from "@ethin/primitives/Address";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";

/** A node of the graph carries this, so that a bundle holds only the properties that it reads. */
export interface Property {
  /** Replaces the address on the stack with its property. */
  readonly assembly: string;
  read(run: Run, accounts: readonly Address[]): Promise<unknown[]>;
}

/** Up to this many balances are asked for one by one. */
const FEW_BALANCES = 8;

const GET_BALANCE = { name: "getEthBalance", inputs: [{ type: "address" }] };

export const findCode = (run: Run, accounts: readonly Address[]) =>
  inBatches(run, accounts, () => (account) => run.hasCode(fromBytes(account)));

async function readBalances(run: Run, accounts: readonly Address[]): Promise<bigint[]> {
  const { multicallAddress } = run.settings;
  const target = toBytes(multicallAddress);
  const toCall = (account: Address) => ({ target, callData: encodeParams(GET_BALANCE, [account]) });
  // Providers bill each item of a batch, so many balances are worth asking Multicall3 for.
  const aggregates = accounts.length > FEW_BALANCES && (await run.hasCode(multicallAddress));
  const outcomes = aggregates ? await readStatically(run, accounts.map(toCall)) : [];
  return inBatches(run, [...accounts.entries()], () => async ([i, account]) => {
    const { success, returnData } = outcomes[i] ?? {};
    if (success && returnData?.length === 32) return BigInt(fromBytes(returnData));
    return BigInt(await run.readAccount(fromBytes(account), "balance"));
  });
}

export const BALANCE: Property = {
  // Some nodes fund the sender of an `eth_call`.
  assembly: "DUP1 ORIGIN EQ @popInDoubt JUMPI BALANCE",
  read: readBalances,
};

export const HAS_CODE: Property = { assembly: "EXTCODESIZE 0 LT", read: findCode };
