import type { Eip1193Provider } from "@ethin/jsonrpc";
import { createReader, type RunOptions, readLimits } from "@ethin/query/engine";
import { InvalidOptionError, withTimeout } from "@ethin/utils";
import { type Calls, toChunks } from "./chunks.js";
import { type MulticallResult, settleChunk } from "./results.js";

/** How far a multicall has come. */
export interface Progress {
  readonly completed: number;
  /** Unknown when the calls are not an array. */
  readonly total: number | undefined;
}

/** Options of `multicall` and `multicallStream`, beside `contracts`. */
export interface MulticallOptions<AllowFailure extends boolean = boolean> extends RunOptions {
  /** With `false`, results are bare values and the first call that fails is thrown. */
  readonly allowFailure?: AllowFailure | undefined;
  /** Called after each chunk. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export type Run = MulticallOptions & { readonly contracts: Calls };

/** The results of each chunk, in order. It reads ahead by at most `concurrency` chunks. */
export async function* runChunks(
  provider: Eip1193Provider,
  run: Run,
): AsyncGenerator<MulticallResult[]> {
  const { contracts, signal, onProgress } = run;
  if (!(Symbol.iterator in Object(contracts) || Symbol.asyncIterator in Object(contracts))) {
    throw new InvalidOptionError("contracts", typeof contracts, "an array or an iterable of calls");
  }
  signal?.throwIfAborted();
  const limits = readLimits(run);
  // Also aborted when a chunk fails or the caller stops reading, so that no request is left behind.
  const work = new AbortController();
  const reader = createReader(provider, { ...run, signal: work.signal });
  const total = Array.isArray(contracts) ? contracts.length : undefined;
  const inFlight: Promise<MulticallResult[]>[] = [];
  let completed = 0;

  async function takeOldest() {
    const results = await (inFlight.shift() as Promise<MulticallResult[]>);
    completed += results.length;
    onProgress?.({ completed, total });
    return results;
  }

  const chunks = toChunks(contracts, limits);
  // An abort must not wait for a source that has stalled.
  const unlessAborted = <T>(step: Promise<T>) => withTimeout(step, { ms: Infinity, signal });
  const abort = () => work.abort(signal?.reason);
  signal?.addEventListener("abort", abort);
  try {
    for (;;) {
      const { done, value } = await unlessAborted(chunks.next());
      if (done) break;
      const results = settleChunk(reader, value);
      // A failure is thrown when its turn comes, after the results before it.
      results.catch(() => {});
      if (inFlight.push(results) >= limits.concurrency) yield await takeOldest();
    }
    while (inFlight.length > 0) yield await takeOldest();
  } finally {
    signal?.removeEventListener("abort", abort);
    abort();
    await unlessAborted(chunks.return(undefined)).catch(() => {});
  }
}
