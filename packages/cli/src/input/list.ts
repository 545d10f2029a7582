// Lists of addresses, in files of any layout.
import { existsSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { AddressList } from "../AddressList.js";
import { InputError } from "../errors.js";
import { clean, isAddress, isNative, meantAsAddress, toAddress } from "./cell.js";
import { readAddressRows } from "./csv.js";
import { type ChecksumPolicy, ListFaults } from "./faults.js";
import { type FileAccess, openFile } from "./file.js";
import { withoutFence } from "./jsonText.js";
import { isStructured, structuredEntries } from "./structured.js";
import { tableEntries } from "./table.js";
import type { Batches, InputFile, ListEntry, ListKind } from "./types.js";
import { findAddressSheet } from "./workbook.js";

export interface ListOptions extends FileAccess, Pick<InputFile, "kind" | "chainId" | "note"> {
  /** A heading, or a position from 1. */
  readonly column?: string | undefined;
  readonly badChecksums?: ChecksumPolicy;
  onProgress?(count: number): void;
}

/** Timers and signals get a turn after this many entries. */
const ENTRIES_PER_TURN = 10_000;

/** The distinct addresses of files, of `-` and of the arguments themselves, in order. */
export async function readAddresses(args: readonly string[], options: ListOptions) {
  const { kind, column, note, chainId } = options;
  const list = new AddressList();
  for (const argument of args) {
    const literal = literalEntries(argument, kind);
    const name = literal ? `--${kind}s` : argument === "-" ? "stdin" : argument;
    const columnSyntax = `--${kind}-column`;
    const source = { name, kind, noun: kind, column, columnSyntax, note, chainId };
    const entries = literal ? [literal] : fileEntries(source, argument, options);
    await addEntries(list, source, entries, options);
  }
  return list;
}

/** The distinct addresses of one file, in order. */
export async function readAddressFile(source: InputFile, path: string, options: ListOptions) {
  const list = new AddressList();
  await addEntries(list, source, fileEntries(source, path, options), options);
  return list;
}

/** The addresses that an argument spells out, or nothing if it names a file. */
function literalEntries(argument: string, kind: ListKind): ListEntry[] | undefined {
  const items = (argument.match(/[^\s,]+/g) ?? []).map(clean);
  const isValue = (item: string) => meantAsAddress(item) || isNative(item, kind);
  const isPath = /\/|\.(?!eth\b)[a-z]+(#|$)/i.test(argument);
  const isLiteral = isNative(argument, kind) || (!isPath && !existsSync(argument));
  return isLiteral && items.some(isValue) ? items.map((text) => ({ text, line: 0 })) : undefined;
}

/** What a file offers as addresses, whatever its kind. */
async function* fileEntries(
  source: InputFile,
  path: string,
  access: FileAccess,
): AsyncGenerator<readonly ListEntry[]> {
  const content = await openFile(source, path, access);
  if ("sheets" in content) {
    return yield* tableEntries(source, [findAddressSheet(source, content.sheets, content.wanted)]);
  }
  const text = withoutFence(content.text);
  if (isStructured(text)) yield await structuredEntries(source, text);
  else yield* tableEntries(source, readAddressRows(source, text));
}

async function addEntries(
  list: AddressList,
  source: InputFile,
  batches: Batches<ListEntry>,
  options: ListOptions,
): Promise<void> {
  const { name, kind, noun, note } = source;
  const faults = new ListFaults(source, options.badChecksums);
  const prefixes = new Set<string>();
  const onPrefix = (prefix: string) => prefixes.size < 5 && prefixes.add(prefix);
  const parse = (text: string, checksCase: boolean) => toAddress(text, kind, onPrefix, checksCase);
  const counts = { all: 0, read: 0, repeated: 0, elsewhere: 0 };
  let chain: number | undefined;
  for await (const entries of batches) {
    for (const { text, line, chainId } of entries) {
      if (++counts.all % ENTRIES_PER_TURN === 0) {
        options.onProgress?.(list.length);
        await setImmediate(undefined, { signal: options.signal });
      }
      if (chainId !== undefined) chain ??= await source.chainId();
      if (Number.isNaN(chainId) && isAddress(text)) {
        faults.add(line, "This entry's chainId is no number, so its chain is not known.");
      } else if (chainId !== undefined && chainId !== chain) {
        counts.elsewhere++;
      } else {
        const address = faults.read(text, line, parse);
        if (address) counts[list.add(address) ? "read" : "repeated"]++;
      }
    }
  }
  faults.report();
  const { read, repeated, elsewhere } = counts;
  if (read + repeated === 0) {
    const reason = elsewhere
      ? `lists nothing on the node's chain, ${chain}`
      : `holds no ${noun} address`;
    throw new InputError(`${name}: ${reason}.`);
  }
  if (elsewhere) note(`${name}: only entries on chain ${chain} are read (${elsewhere} left out).`);
  if (repeated) note(`${name}: repeated addresses are read once (${repeated} left out).`);
  if (prefixes.size > 0) {
    note(`${name}: chain prefixes (${[...prefixes].join(" ")}) are ignored: --rpc sets the chain.`);
  }
}
