import { abortReason, throwIfAborted } from "../abort.js";

/**
 * All callbacks on one signal share one listener: Node warns from the eleventh, and scans all the
 * others to add each.
 */
const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notify(event: Event): void {
  for (const callback of watchers.get(event.target as AbortSignal) ?? []) callback();
}

/** Calls back when the signal aborts. The caller must call the returned function in either case. */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  const callbacks = watchers.get(signal) ?? new Set();
  if (!callbacks.size) signal.addEventListener("abort", notify);
  watchers.set(signal, callbacks.add(callback));
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) signal.removeEventListener("abort", notify);
  };
}

/** For `await`: settles like the work, or rejects as soon as the signal aborts. */
export function abortable<T>(work: T, signal: AbortSignal | undefined): T | Promise<Awaited<T>> {
  if (!signal) return work;
  let unwatch: (() => void) | undefined;
  return new Promise<Awaited<T>>((resolve, reject) => {
    Promise.resolve(work).then(resolve, reject);
    throwIfAborted(signal);
    unwatch = onAbort(signal, () => reject(abortReason(signal)));
  }).finally(unwatch);
}
