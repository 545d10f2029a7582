import * as Address from "ethin/Address";
import * as TokenBalance from "ethin/TokenBalance";
import type { Balance } from "./balances.js";

const columns = ["token", "symbol", "decimals", "holder", "balance", "amount", "error"] as const;

type Fields = Record<(typeof columns)[number], string | number | null>;

async function* toFields(balances: AsyncIterable<Balance>): AsyncGenerator<Fields> {
  // Each address recurs on many rows, and a checksum costs a hash.
  const names = new Map<Address.Address, string>();
  const name = (address: Address.Address) =>
    names.get(address) ??
    (names.set(address, Address.toChecksummed(address)).get(address) as string);
  for await (const { token, holder, balance, error } of balances) {
    const scaled = balance !== undefined && token.decimals !== undefined;
    yield {
      token: name(token.address),
      symbol: token.symbol ?? null,
      decimals: token.decimals ?? null,
      holder: name(holder),
      balance: balance?.toString() ?? null,
      amount: scaled ? TokenBalance.toUnits(balance, token.decimals) : null,
      error: error?.message ?? null,
    };
  }
}

/** A token chooses its own symbol and revert reason, so neither may run as a formula or a terminal code. */
export function csvCell(value: string | number | null): string {
  const printable = String(value ?? "").replace(/(?![\t\n\r])\p{Cc}/gu, "\ufffd");
  // After ";", a tab or a line end too: where those separate cells, a new one starts there.
  const text = printable.replace(/(^|[;\t\n\r])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;\t\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export async function* toCsv(balances: AsyncIterable<Balance>): AsyncGenerator<string> {
  // The header waits for the first row, so that a scan that fails at once prints nothing.
  let header = `${columns.join()}\n`;
  for await (const fields of toFields(balances)) {
    yield `${header}${columns.map((column) => csvCell(fields[column])).join()}\n`;
    header = "";
  }
}

/** One array, written row by row. Balances are strings, since JSON numbers would lose digits. */
export async function* toJson(balances: AsyncIterable<Balance>): AsyncGenerator<string> {
  let before = "[";
  for await (const fields of toFields(balances)) {
    yield `${before}\n${JSON.stringify(fields)}`;
    before = ",";
  }
  yield "\n]\n";
}
