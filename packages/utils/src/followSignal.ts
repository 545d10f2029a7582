import { abortReason, abortWith } from "./abort.js";
import { onAbort } from "./onAbort.js";

/** A signal for work that ends with its caller's signal, or earlier. */
export interface FollowingSignal {
  /** Aborts with the first of the followed signals, and with its reason. */
  readonly signal: AbortSignal;
  /** Aborts the signal and stops following. Call it when the work ends, however it ends. */
  abort(reason?: unknown): void;
}

/**
 * Makes a signal that follows others and can also be aborted by itself, so that work which ends
 * early leaves no request behind.
 *
 * @example
 * ```ts
 * import { followSignal, sleep } from "ethin/utils";
 *
 * declare const signal: AbortSignal | undefined;
 * const work = followSignal(signal);
 * try {
 *   await Promise.race([sleep(10, work), sleep(60_000, work)]);
 * } finally {
 *   work.abort();
 * }
 * ```
 * @param signals The signals to follow. Any of them may be `undefined`.
 * @returns The new signal, and the function that aborts it.
 */
export function followSignal(...signals: (AbortSignal | undefined)[]): FollowingSignal {
  const controller = new AbortController();
  const watches = signals.map(
    (signal) => signal && onAbort(signal, () => abort(abortReason(signal))),
  );

  function abort(reason?: unknown): void {
    for (const unwatch of watches) unwatch?.();
    abortWith(controller, reason);
  }

  const aborted = signals.find((signal) => signal?.aborted);
  if (aborted) abort(abortReason(aborted));
  return { signal: controller.signal, abort };
}
