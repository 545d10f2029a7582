import type { ContractCall, ContractCallError } from "@ethin/call";
import { encodedSize, type RunSettings, USUAL_ROWS } from "@ethin/engine";
import { type CallEntry, createEncoder } from "./entries.js";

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

/** Encodes calls and cuts them into chunks of about a page, drawing on them no further than needed. */
export async function* toChunks(
  calls: CallSource,
  settings: RunSettings,
  pageRows: () => number,
): AsyncGenerator<Chunk> {
  const maxBytes = Math.min(settings.maxBytes, MAX_BYTES);
  const most = Math.min(settings.maxCalls, Array.isArray(calls) ? USUAL_ROWS : MAX_STREAMED_CALLS);
  let entries: (CallEntry | ContractCallError)[] = [];
  const checked = new Set<string>();
  let toEntry = createEncoder(checked);
  let bytes = 0;
  let isOnly = true;

  /** Gives the chunk before this call, if the call starts a new one. */
  function add(call: ContractCall): Chunk | undefined {
    const entry = toEntry(call);
    const size = entry instanceof Error ? 0 : encodedSize(entry);
    const maxCalls = Math.min(most, Math.max(pageRows(), MIN_CALLS));
    let full: Chunk | undefined;
    if (entries.length >= maxCalls || (bytes > 0 && bytes + size > maxBytes)) {
      isOnly = false;
      full = { entries, isOnly };
      entries = [];
      // A stream must not gather all its addresses.
      if (!Array.isArray(calls)) checked.clear();
      toEntry = createEncoder(checked);
      bytes = 0;
    }
    entries.push(entry);
    bytes += size;
    return full;
  }

  // Waiting for each element of an array would take as long as encoding it.
  const isReady = Array.isArray(calls) && calls.every((call) => !call?.then);
  if (isReady) {
    for (const call of calls) {
      const full = add(call);
      if (full) yield full;
    }
  } else {
    for await (const call of calls) {
      const full = add(call);
      if (full) yield full;
    }
  }
  if (entries.length > 0) yield { entries, isOnly };
}
