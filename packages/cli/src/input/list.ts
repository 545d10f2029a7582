import type { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { InvalidValueError } from "@ethin/primitives/Errors";
import { AddressList } from "../AddressList.js";
import { InputError } from "../errors.js";
import { isAddress, toAddress } from "./cell.js";
import { fileEntries, literalEntries } from "./file.js";
import type { Batches, InputFile, ListEntry, ListKind } from "./types.js";

export interface ListOptions {
  readonly kind: ListKind;
  /** A heading, or a position from 1. */
  readonly column?: string | undefined;
  stdin(): Readable;
  readonly signal: AbortSignal;
  /** Asked only when a file names chains. */
  chainId(): Promise<number>;
  note(message: string): void;
  onProgress?(count: number): void;
}

const MAX_REPORTED = 50;

/** Timers and signals get a turn after this many entries. */
const ENTRIES_PER_TURN = 10_000;

/** The distinct addresses of files, of `-` and of the arguments themselves, in order. */
export async function readAddresses(args: readonly string[], options: ListOptions) {
  const { kind, column, note } = options;
  const list = new AddressList();
  for (const argument of args) {
    const literal = literalEntries(argument, kind);
    const name = literal ? `--${kind}s` : argument === "-" ? "stdin" : argument;
    const source = { name, kind, column, note };
    const entries = literal ? [literal] : fileEntries(source, argument, options);
    await addEntries(list, source, entries, options);
  }
  return list;
}

/** Adds one source's addresses. Bad ones are all reported at once, by line. */
async function addEntries(
  list: AddressList,
  { name, kind, note }: InputFile,
  batches: Batches<ListEntry>,
  options: ListOptions,
): Promise<void> {
  const faults: string[] = [];
  const prefixes = new Set<string>();
  const onPrefix = (prefix: string) => prefixes.size < 5 && prefixes.add(prefix);
  const counts = { all: 0, bad: 0, repeated: 0, elsewhere: 0 };
  let chain: number | undefined;
  for await (const entries of batches) {
    for (const { text, line, chainId } of entries) {
      if (++counts.all % ENTRIES_PER_TURN === 0) {
        options.onProgress?.(list.length);
        await setImmediate(undefined, { signal: options.signal });
      }
      if (chainId !== undefined) chain ??= await options.chainId();
      try {
        if (Number.isNaN(chainId) && isAddress(text)) {
          throw new InputError("This entry's chainId is no number, so its chain is not known.");
        }
        if (chainId !== undefined && chainId !== chain) counts.elsewhere++;
        else if (!list.add(toAddress(text, kind, onPrefix))) counts.repeated++;
      } catch (error) {
        if (!(error instanceof InvalidValueError || error instanceof InputError)) throw error;
        if (++counts.bad > MAX_REPORTED) continue;
        faults.push(`${name}${line ? `:${line}` : ""}: ${error.message}`);
      }
    }
  }
  const { all, bad, repeated, elsewhere } = counts;
  if (bad > MAX_REPORTED) faults.push(`${name}: and ${bad - MAX_REPORTED} more.`);
  if (bad > 0) throw new InputError(faults.join("\n"));
  if (all === 0) throw new InputError(`${name}: holds no ${kind} address.`);
  if (all === elsewhere)
    throw new InputError(`${name}: lists nothing on the node's chain, ${chain}.`);
  if (elsewhere) note(`${name}: only entries on chain ${chain} are read (${elsewhere} left out).`);
  if (repeated) note(`${name}: repeated addresses are read once (${repeated} left out).`);
  if (prefixes.size > 0) {
    note(`${name}: chain prefixes (${[...prefixes].join(" ")}) are ignored: --rpc sets the chain.`);
  }
}
