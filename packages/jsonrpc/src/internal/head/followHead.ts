import type { Eip1193Provider } from "../../types/provider.js";
import { HeadReader } from "./HeadReader.js";
import { checkWatcherOptions, type WatcherOptions } from "./options.js";
import type { Head } from "./readHead.js";
import { stoppable } from "./stoppable.js";
import { untilVisibilityChanges, whileHidden } from "./visibility.js";

export interface FollowHeadOptions extends WatcherOptions {
  /** After the first head, nothing is asked or yielded while the browser's tab is hidden. */
  readonly pausesWhenHidden?: boolean | undefined;
  /** A head that has stood for this many milliseconds is yielded again. Never, by default. */
  readonly repeatsAfter?: number | undefined;
}

/**
 * Yields the head, and then each time the newest one that differs from the last. Its number is the
 * same or lower only after a reorganization. The loop ends when the signal aborts.
 */
export function followHead(
  provider: Eip1193Provider,
  options: FollowHeadOptions = {},
): AsyncGenerator<Head, void> {
  return stoppable(options.signal, "end", async function* (signal) {
    const heads = new HeadReader({ ...checkWatcherOptions(options), provider, signal });
    const { pausesWhenHidden, repeatsAfter = Infinity } = options;
    let head = await heads.next();
    for (;;) {
      yield head;
      const last = head;
      const repeatAt = performance.now() + repeatsAfter;
      do {
        const ms = Math.max(0, repeatAt - performance.now());
        head = await (pausesWhenHidden ? nextWhileVisible(heads, ms) : heads.nextWithin(ms));
      } while (head === last && performance.now() < repeatAt);
    }
  });
}

/** Gives the last head again if the tab is hidden during the wait. */
async function nextWhileVisible(heads: HeadReader, ms: number): Promise<Head> {
  const { signal } = heads.watcher;
  await whileHidden(signal);
  return untilVisibilityChanges(signal, (change) => heads.nextWithin(ms, change));
}
