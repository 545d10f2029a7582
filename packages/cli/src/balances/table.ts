import * as Address from "@ethin/primitives/Address";
import * as TokenBalance from "@ethin/primitives/TokenBalance";
import type { Table } from "../rows/table.js";
import { type BalanceOptions, balanceGrid } from "./grid.js";
import { type Holdings, tokenAt } from "./holdings.js";
import { type SavedTally, Tally } from "./tally.js";
import type { TokenInfo } from "./tokens.js";

const COLUMNS = [
  { name: "token" },
  { name: "symbol", isText: true },
  { name: "decimals" },
  { name: "holder" },
  { name: "balance" },
  { name: "amount" },
  { name: "error", isText: true },
];

/** Every holder's balance of every token. */
export function balanceTable(
  holdings: Holdings,
  options: BalanceOptions & { readonly skipZero: boolean },
): Table<bigint, SavedTally> {
  const nameHolder = holderNames(holdings);
  return {
    grid: balanceGrid(holdings, options),
    noun: "balance",
    columns: COLUMNS,
    cellsOf({ row, value, error }) {
      const token = tokenAt(holdings, row);
      const { name, symbol, decimals } = token;
      const amount = toAmount(token, value);
      return [name, symbol, decimals, nameHolder(row), value?.toString(), amount, error];
    },
    isLeftOut: ({ value }) => options.skipZero && value === 0n,
    summarize: (saved) => new Tally(holdings, saved),
  };
}

function toAmount({ decimals }: TokenInfo, balance: bigint | undefined): string | undefined {
  if (balance === undefined || decimals === undefined) return undefined;
  return balance === 0n ? "0" : TokenBalance.toUnits(balance, decimals);
}

const NAME_LENGTH = 42;

/** A checksum costs a hash, so holders that recur for several tokens keep theirs, in one buffer. */
function holderNames({ tokens, holders }: Holdings): (row: number) => string {
  if (tokens.length === 1) return (row) => Address.toChecksummed(holders.at(row));
  const names = Buffer.alloc(holders.length * NAME_LENGTH);
  return (row) => {
    const index = row % holders.length;
    const at = index * NAME_LENGTH;
    if (names[at] === 0) names.write(Address.toChecksummed(holders.at(index)), at, "latin1");
    return names.toString("latin1", at, at + NAME_LENGTH);
  };
}
