import { checkSignal } from "./internal/check.js";

/**
 * All callbacks on one signal share one listener: Node warns from the eleventh, and scans all the
 * others to add each.
 */
const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notify(event: Event): void {
  for (const callback of watchers.get(event.target as AbortSignal) ?? []) callback();
}

/**
 * Calls back when a signal aborts. Any number of callbacks can watch one signal without Node's
 * warning about too many listeners.
 *
 * @example
 * ```ts
 * import { onAbort } from "ethin/utils";
 *
 * const { signal } = new AbortController();
 * const unwatch = onAbort(signal, () => console.log("aborted"));
 * unwatch();
 * ```
 *
 * @param signal - The signal to watch. If it has aborted already, the callback is never called.
 * @param callback - Called once, with no arguments. It must not throw.
 * @returns A function that stops watching. Call it when your work ends, aborted or not.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  checkSignal(signal);
  const callbacks = watchers.get(signal) ?? new Set();
  if (!callbacks.size) signal.addEventListener("abort", notify);
  watchers.set(signal, callbacks.add(callback));
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) signal.removeEventListener("abort", notify);
  };
}
