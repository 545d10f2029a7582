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
  watchers.set(signal, callbacks.add(callback));
  signal.addEventListener("abort", notify);
  return () => {
    if (callbacks.delete(callback) && !callbacks.size) signal.removeEventListener("abort", notify);
  };
}

/** Settles like the work, or rejects as soon as the signal aborts. */
export async function abortable<T>(work: T, signal: AbortSignal | undefined): Promise<Awaited<T>> {
  let unwatch: (() => void) | undefined;
  try {
    return await new Promise<Awaited<T>>((resolve, reject) => {
      Promise.resolve(work).then(resolve, reject);
      signal?.throwIfAborted();
      unwatch = signal && onAbort(signal, () => reject(signal.reason));
    });
  } finally {
    unwatch?.();
  }
}
