import type { Eip1193Provider } from "@ethin/jsonrpc";
import { adoptViemOptions, refuseOptions, type ViemBlockOptions } from "@ethin/query/call";
import { createSession, type RunOptions } from "@ethin/query/engine";
import {
  abortReason,
  abortWith,
  InvalidOptionError,
  onAbort,
  throwIfAborted,
  withTimeout,
} from "@ethin/utils";
import { type Calls, toChunks } from "./chunks.js";
import { type MulticallResult, settleChunk } from "./results.js";

/** How far a multicall has come. */
export interface Progress {
  readonly completed: number;
  /** Unknown when the calls are not an array. */
  readonly total: number | undefined;
}

/** Options of `multicall` and `multicallStream`, beside `contracts`. */
export interface MulticallOptions<AllowFailure extends boolean = boolean>
  extends RunOptions,
    ViemBlockOptions {
  /** `true` by default. With `false`, results are bare values and the first failure is thrown. */
  readonly allowFailure?: AllowFailure | undefined;
  /** Called as results arrive, after about each request. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export type Run = MulticallOptions & { readonly contracts: Calls };

/** Drawing further ahead from a stream would cost more memory than it saves time. */
const MAX_HELD = 16_000;

/** The results of each chunk, in order. It reads ahead by at most `concurrency` chunks. */
export async function* runChunks(
  provider: Eip1193Provider,
  run: Run,
): AsyncGenerator<MulticallResult[]> {
  const { contracts, signal, onProgress } = run;
  if (!(Symbol.iterator in Object(contracts) || Symbol.asyncIterator in Object(contracts))) {
    throw new InvalidOptionError("contracts", typeof contracts, "an array or an iterable of calls");
  }
  refuseOptions(run, ["from", "stateOverrides"]);
  throwIfAborted(signal);
  // Also aborted when a chunk fails or the caller stops reading, so that no request is left behind.
  const work = new AbortController();
  const session = createSession(provider, {
    ...adoptViemOptions(run, "block"),
    signal: work.signal,
  });
  const total = Array.isArray(contracts) ? contracts.length : undefined;
  const inFlight: Promise<MulticallResult[]>[] = [];
  let drawn = 0;
  let completed = 0;

  async function takeOldest() {
    const results = await (inFlight.shift() as Promise<MulticallResult[]>);
    completed += results.length;
    onProgress?.({ completed, total });
    return results;
  }

  const chunks = toChunks(contracts, session);
  // An abort must not wait for a source that has stalled.
  const unlessAborted = <T>(step: Promise<T>) => withTimeout(step, { ms: Infinity, signal });
  const abort = () => abortWith(work, abortReason(signal));
  const unwatch = signal && onAbort(signal, abort);
  try {
    for (;;) {
      const { done, value } = await unlessAborted(chunks.next());
      if (done) break;
      const results = settleChunk(session, value);
      // A failure is thrown when its turn comes, after the results before it.
      results.catch(() => {});
      inFlight.push(results);
      drawn += value.entries.length;
      while (inFlight.length >= session.concurrency || (!total && drawn - completed > MAX_HELD)) {
        yield await takeOldest();
      }
    }
    while (inFlight.length > 0) yield await takeOldest();
  } finally {
    unwatch?.();
    abort();
    await unlessAborted(chunks.return(undefined)).catch(() => {});
  }
}
