import { abortReason, throwIfAborted } from "./abort.js";
import { onAbort } from "./onAbort.js";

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
