import * as Address from "@ethin/primitives/Address";
import * as TokenBalance from "@ethin/primitives/TokenBalance";
import { type Balance, type Grid, tokenAt } from "../balances/grid.js";
import type { TokenInfo } from "../balances/tokens.js";
import { printable } from "../terminal.js";

/** A token chooses its own symbol and revert reason, so neither may run as a formula or a terminal code. */
export function csvCell(value: string | number | undefined): string {
  // After ";", a tab or a line end too: where those separate cells, a new one starts there.
  const text = printable(`${value ?? ""}`).replace(
    /(^|[;\t\n\r])(?=[\s"]*[=+\-@＝＋－＠])/g,
    "$1'",
  );
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

interface Syntax {
  readonly opening: string;
  readonly separator: string;
  readonly closing: string;
  /** A row is these two parts. The first is the same for all the rows of a token. */
  token(token: TokenInfo): string;
  holder(holder: string, balance?: string, amount?: string, error?: string): string;
}

const csv: Syntax = {
  opening: "token,symbol,decimals,holder,balance,amount,error\n",
  separator: "",
  closing: "",
  token: ({ name, symbol, decimals }) => `${name},${csvCell(symbol)},${csvCell(decimals)},`,
  holder: (holder, balance = "", amount = "", error = "") =>
    `${holder},${balance},${amount},${error && csvCell(error)}\n`,
};

const jsonValue = (value: string | number | undefined) =>
  value === undefined ? "null" : JSON.stringify(value);

/** One array, written row by row. Balances are strings, since JSON numbers would lose digits. */
const json: Syntax = {
  opening: "[",
  separator: ",",
  closing: "\n]\n",
  token: ({ name, symbol, decimals }) =>
    `\n{"token":"${name}","symbol":${jsonValue(symbol)},"decimals":${jsonValue(decimals)},`,
  holder: (holder, balance, amount, error) =>
    `"holder":"${holder}","balance":${jsonValue(balance)},"amount":${jsonValue(amount)},"error":${jsonValue(error)}}`,
};

export interface RowFormat {
  rows(balances: readonly Balance[]): string;
  end(): string;
}

/** `hasRows` is true where earlier rows are already in the file. */
export function createFormat(grid: Grid, isJson: boolean, hasRows = false): RowFormat {
  const syntax = isJson ? json : csv;
  const nameHolder = holderNames(grid);
  // The header waits for the first row, so that a scan that fails at once prints nothing.
  let before = hasRows ? syntax.separator : syntax.opening;
  let current: TokenInfo | undefined;
  let prefix = "";
  return {
    rows(balances) {
      let text = "";
      for (const { row, balance, error } of balances) {
        const token = tokenAt(grid, row);
        if (token !== current) [current, prefix] = [token, syntax.token(token)];
        const amount = toAmount(token, balance);
        text +=
          before + prefix + syntax.holder(nameHolder(row), balance?.toString(), amount, error);
        before = syntax.separator;
      }
      return text;
    },
    end: () => (before === syntax.opening ? before : "") + syntax.closing,
  };
}

function toAmount({ decimals }: TokenInfo, balance: bigint | undefined): string | undefined {
  if (balance === undefined || decimals === undefined) return undefined;
  return balance === 0n ? "0" : TokenBalance.toUnits(balance, decimals);
}

const NAME_LENGTH = 42;

/** A checksum costs a hash, so holders that recur for several tokens keep theirs, in one buffer. */
function holderNames({ tokens, holders }: Grid): (row: number) => string {
  if (tokens.length === 1) return (row) => Address.toChecksummed(holders.at(row));
  const names = Buffer.alloc(holders.length * NAME_LENGTH);
  return (row) => {
    const index = row % holders.length;
    const at = index * NAME_LENGTH;
    if (names[at] === 0) names.write(Address.toChecksummed(holders.at(index)), at, "latin1");
    return names.toString("latin1", at, at + NAME_LENGTH);
  };
}
