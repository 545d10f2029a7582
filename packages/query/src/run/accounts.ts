// How the balance and the code of an account are read, in a program and level by level.
import { encodeParams } from "@ethin/abi/Function";
import { type Eip1193Provider, requestPinned } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { fromBytes } from "@ethin/primitives/Hex";
import { MULTICALL3_ADDRESS, type Reader, type RunOptions } from "../engine.js";

/** A node of the graph carries this, so that a bundle holds only the properties that it reads. */
export interface Property {
  /** Replaces the address on the stack with its property. */
  readonly assembly: string;
  read(
    reader: Reader,
    accounts: readonly Address.Address[],
    provider: Eip1193Provider,
    options: RunOptions,
  ): Promise<unknown[]>;
}

/** Accounts are read this many at a time, which a batching provider sends as one request. */
const BATCH = 100;

/** Up to this many balances are asked for one by one. */
const FEW = 8;

const GET_BALANCE = { name: "getEthBalance", inputs: [{ type: "address" }] };

async function inBatches<Result>(
  accounts: readonly Address.Address[],
  read: (account: Address.Address, i: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let at = 0; at < accounts.length; at += BATCH) {
    const batch = accounts.slice(at, at + BATCH);
    results.push(...(await Promise.all(batch.map((account, i) => read(account, at + i)))));
  }
  return results;
}

export const findCode = (reader: Reader, accounts: readonly Address.Address[]) =>
  inBatches(accounts, (account) => reader.hasCode(account));

async function readBalances(
  reader: Reader,
  accounts: readonly Address.Address[],
  provider: Eip1193Provider,
  { signal, multicallAddress = MULTICALL3_ADDRESS }: RunOptions,
): Promise<bigint[]> {
  const block = await reader.pin();
  const target = Address.from(multicallAddress);
  const toCall = (account: Address.Address) => ({
    target,
    callData: encodeParams(GET_BALANCE, [account]),
  });
  // Providers bill each item of a batch, so many balances are worth asking Multicall3 for.
  const aggregates = accounts.length > FEW && (await reader.hasCode(target));
  const outcomes = aggregates ? await reader.read(accounts.map(toCall), () => false) : [];
  return inBatches(accounts, async (account, i) => {
    const { success, returnData } = outcomes[i] ?? {};
    if (success && returnData?.length === 32) return BigInt(fromBytes(returnData));
    const query = { method: "eth_getBalance", params: [fromBytes(account), block] };
    return BigInt(await requestPinned<string>(provider, query, { signal }));
  });
}

export const BALANCE: Property = {
  // Some nodes fund the sender of an `eth_call`.
  assembly: "DUP1 ORIGIN EQ @popInDoubt JUMPI BALANCE",
  read: readBalances,
};

export const HAS_CODE: Property = { assembly: "EXTCODESIZE 0 LT", read: findCode };
