import type { TestNode } from "./node.js";
import { readVectors } from "./vectors.js";

type HexString = `0x${string}`;

interface Account {
  readonly balance: HexString;
  readonly code?: HexString;
  readonly storage?: Readonly<Record<string, HexString>>;
}

const toWord = (hex: string) => `0x${hex.slice(2).padStart(64, "0")}`;

/** Gives anvil the accounts that one mainnet block touches, from the public test data. */
export async function loadMainnetState(node: TestNode) {
  const state = readVectors<Record<HexString, Account>>("mainnet-state.json.gz");
  const accounts = Object.keys(state) as HexString[];
  const calls = Object.entries(state).flatMap(([address, { balance, code, storage = {} }]) => [
    ["anvil_setBalance", address, balance],
    ...(code ? [["anvil_setCode", address, code]] : []),
    ...Object.entries(storage).map(([slot, value]) => [
      "anvil_setStorageAt",
      address,
      toWord(slot),
      toWord(value),
    ]),
  ]);
  for (let at = 0; at < calls.length; at += 50) {
    await Promise.all(
      calls.slice(at, at + 50).map(([method, ...params]) => node.rpc(method as string, ...params)),
    );
  }
  await node.rpc("evm_mine");
  return { accounts, contracts: accounts.filter((address) => state[address]?.code) };
}
