import { onAbort } from "@ethin/utils";

/**
 * A signal for work that several callers share. It aborts when all of theirs have, or at `end`. A
 * caller without a signal waits for ever. Nothing is kept of a caller that has given up.
 */
export function whileAnyWaits(signals: readonly (AbortSignal | undefined)[]) {
  const work = new AbortController();
  const watches = new Set<() => void>();
  let waiting = signals.length;

  function watch(signal: AbortSignal): void {
    const unwatch = onAbort(signal, () => {
      unwatch();
      watches.delete(unwatch);
      if (--waiting === 0) work.abort();
    });
    watches.add(unwatch);
  }

  for (const signal of signals) if (signal) watch(signal);
  return {
    signal: work.signal,
    end(): void {
      for (const unwatch of watches) unwatch();
      work.abort();
    },
  };
}
