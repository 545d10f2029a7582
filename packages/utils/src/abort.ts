// React Native's `AbortController` is the one of abort-controller@3. Its signals have no `reason` and
// no `throwIfAborted`, and its `abort` drops the argument. These functions work with both kinds.

/** Stores the reason on a signal that has no `reason` of its own. The first one stays. */
function supplyReason(signal: AbortSignal, reason: unknown): void {
  if (!("reason" in signal)) Object.assign(signal, { reason });
}

/**
 * Gives `signal.reason`, also where signals have none, as in React Native.
 *
 * @example
 * ```ts
 * import { abortReason } from "ethin/utils";
 *
 * const controller = new AbortController();
 * controller.abort("enough");
 * abortReason(controller.signal); // "enough"
 * ```
 *
 * @param signal - The signal to read.
 * @returns The reason, or `undefined` if the signal has not aborted. For a signal without reasons it
 * is an `Error` named `AbortError`, the same one on every call.
 */
export function abortReason(signal: AbortSignal | undefined): unknown {
  if (signal?.aborted && signal.reason === undefined) {
    supplyReason(signal, Object.assign(new Error("Aborted"), { name: "AbortError" }));
  }
  return signal?.reason;
}

/**
 * Does what `signal.throwIfAborted()` does, also where signals lack it, as in React Native.
 *
 * @example
 * ```ts
 * import { throwIfAborted } from "ethin/utils";
 *
 * function work(signal?: AbortSignal) {
 *   throwIfAborted(signal);
 * }
 * ```
 *
 * @param signal - The signal to check. Without one, nothing happens.
 * @throws The signal's reason, if it has aborted.
 */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}

/**
 * Does what `controller.abort(reason)` does, and keeps the reason where the platform would drop it, as
 * React Native does.
 *
 * @example
 * ```ts
 * import { abortReason, abortWith } from "ethin/utils";
 *
 * const controller = new AbortController();
 * abortWith(controller, new Error("The user left."));
 * abortReason(controller.signal); // that error, on every platform
 * ```
 *
 * @param controller - The controller to abort. One that has aborted already keeps its first reason.
 * @param reason - What the work that listens to the signal rejects with.
 */
export function abortWith(controller: AbortController, reason: unknown): void {
  if (!controller.signal.aborted && reason !== undefined) supplyReason(controller.signal, reason);
  controller.abort(reason);
}
