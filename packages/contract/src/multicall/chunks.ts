import type { ContractCall, ContractCallError } from "@ethin/call";
import { encodedSize, type RunSettings, USUAL_ROWS } from "@ethin/engine";
import { type CallEntry, type Encoded, nothingEncoded, toEntry } from "./entries.js";

/** Calls in their order. One that could not be encoded stands there as its error. */
export interface Chunk {
  readonly entries: readonly (CallEntry | ContractCallError)[];
  /** True when no other chunk comes before or after it. */
  readonly isOnly: boolean;
}

export type CallSource = Iterable<ContractCall> | AsyncIterable<ContractCall>;

/** However small the pages get, this many calls are held together, so that several can be in flight. */
const MIN_CALLS = 1000;

/** A stream is for more calls than fit into memory, so it gives up a part of a full page. */
const MAX_STREAMED_CALLS = 10_000;

/** It bounds the memory of a chunk of large calls. */
const MAX_BYTES = 2 ** 22;

/**
 * The chunk that is being filled. What runs for every call takes such a record and is no closure,
 * since a JavaScript engine drops a closure's optimized code between two reads.
 */
interface Filling {
  readonly entries: (CallEntry | ContractCallError)[];
  readonly encoded: Encoded;
  readonly maxCalls: number;
  /** How many more bytes it takes. */
  room: number;
}

/** Adds a call, unless the chunk is full. */
function add(call: ContractCall, chunk: Filling): boolean {
  const { entries } = chunk;
  if (entries.length >= chunk.maxCalls) return false;
  const entry = toEntry(call, chunk.encoded);
  chunk.room -= entry instanceof Error ? 0 : encodedSize(entry);
  if (chunk.room < 0 && entries.length > 0) return false;
  entries.push(entry);
  return true;
}

/** Adds calls from `at` on, and gives the place of the first that did not fit. */
function addFrom(calls: readonly ContractCall[], at: number, chunk: Filling): number {
  while (at < calls.length && add(calls[at] as ContractCall, chunk)) at++;
  return at;
}

const isPromise = (call: unknown) => !!(call as Promise<unknown> | undefined)?.then;

/** Encodes calls and cuts them into chunks of about a page, drawing on them no further than needed. */
export async function* toChunks(
  calls: CallSource,
  settings: RunSettings,
  pageRows: () => number,
): AsyncGenerator<Chunk> {
  const isArray = Array.isArray(calls);
  const most = Math.min(settings.maxCalls, isArray ? USUAL_ROWS : MAX_STREAMED_CALLS);
  // A stream must not gather all its addresses.
  const checked = isArray ? new Set<string>() : undefined;
  const begin = (): Filling => ({
    entries: [],
    encoded: nothingEncoded(checked),
    maxCalls: Math.min(most, Math.max(pageRows(), MIN_CALLS)),
    room: Math.min(settings.maxBytes, MAX_BYTES),
  });

  // Waiting for each element of an array would take as long as encoding it.
  if (isArray && !calls.some(isPromise)) {
    for (let at = 0; at < calls.length; ) {
      const chunk = begin();
      at = addFrom(calls, at, chunk);
      yield { entries: chunk.entries, isOnly: chunk.entries.length === calls.length };
    }
    return;
  }
  let chunk = begin();
  let isOnly = true;
  for await (const call of calls) {
    if (add(call, chunk)) continue;
    isOnly = false;
    const { entries } = chunk;
    // The call is encoded now, since a generator may change it later.
    chunk = begin();
    add(call, chunk);
    yield { entries, isOnly };
  }
  if (chunk.entries.length > 0) yield { entries: chunk.entries, isOnly };
}
