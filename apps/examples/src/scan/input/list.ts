import { InvalidValueError } from "ethin";
import * as Address from "ethin/Address";
import { InputError } from "../InputError.js";
import { addressColumn } from "./column.js";
import { readRows } from "./table.js";
import { readText } from "./text.js";
import { jsonEntries } from "./tokenList.js";

/** What a file offers as an address, not yet checked. */
export interface Entry {
  readonly text: string;
  readonly line: number;
  readonly chainId?: number | undefined;
}

export interface ListOptions {
  readonly kind: "token" | "holder";
  /** A heading, or a position from 1, for a table with several address columns. */
  readonly column?: string | undefined;
  /** Asked only when the file names chains. */
  chainId(): Promise<number>;
  warn(message: string): void;
}

const MAX_REPORTED = 50;

/** The distinct addresses of a file, in order. Bad ones are all reported at once, by line. */
export async function readAddresses(
  file: string,
  options: ListOptions,
): Promise<Address.Address[]> {
  const text = readText(file);
  const isJson = /\.json$/i.test(file) || /^\s*[[{]/.test(text);
  const entries = isJson
    ? await onThisChain(file, jsonEntries(file, text), options)
    : addressColumn(file, readRows(file, text), options);
  if (entries.length === 0) throw new InputError(`${file}: holds no ${options.kind} address.`);

  const addresses = new Map<string, Address.Address>();
  const faults: string[] = [];
  for (const { text, line } of entries) {
    try {
      const address = Address.parse(text);
      addresses.set(Address.toHex(address), address);
    } catch (error) {
      if (!(error instanceof InvalidValueError)) throw error;
      faults.push(`${file}:${line}: ${text ? error.message : "This entry has no address."}`);
    }
  }
  if (faults.length > MAX_REPORTED) {
    faults.splice(MAX_REPORTED, Infinity, `${file}: and ${faults.length - MAX_REPORTED} more.`);
  }
  if (faults.length > 0) throw new InputError(faults.join("\n"));
  const repeats = entries.length - addresses.size;
  if (repeats > 0) options.warn(`${file}: repeated addresses are read once (${repeats} left out).`);
  return [...addresses.values()];
}

async function onThisChain(file: string, entries: Entry[], options: ListOptions): Promise<Entry[]> {
  if (entries.every((entry) => entry.chainId === undefined)) return entries;
  const chainId = await options.chainId();
  const kept = entries.filter((entry) => (entry.chainId ?? chainId) === chainId);
  if (kept.length === 0)
    throw new InputError(`${file}: lists nothing on the node's chain, ${chainId}.`);
  if (kept.length < entries.length) {
    options.warn(
      `${file}: only entries on chain ${chainId} are read (${entries.length - kept.length} left out).`,
    );
  }
  return kept;
}
