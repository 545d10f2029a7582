import type { State } from "./chain/types.js";
import { readVectors } from "./vectors.js";

type HexString = `0x${string}`;

interface Account {
  readonly balance: HexString;
  readonly code?: HexString;
  readonly storage?: Readonly<Record<HexString, HexString>>;
}

/** The accounts that one mainnet block touches, from the public test data, for a chain's `state`. */
export function mainnetState() {
  const stored = readVectors<Record<HexString, Account>>("mainnet-state.json.gz");
  const state: State = Object.fromEntries(
    Object.entries(stored).map(([address, { balance, ...rest }]) => [
      address,
      { balance: BigInt(balance), ...rest },
    ]),
  );
  const accounts = Object.keys(state) as HexString[];
  return { state, accounts, contracts: accounts.filter((address) => state[address]?.code) };
}
