import type { Eip1193Provider } from "../../types/provider.js";
import { HeadReader } from "./HeadReader.js";
import { checkWatcherOptions, type WatcherOptions } from "./options.js";
import type { Head } from "./readHead.js";
import { stoppable } from "./stoppable.js";
import { untilVisibilityChanges, whileHidden } from "./visibility.js";

export interface FollowHeadOptions extends WatcherOptions {
  /** After the first head, nothing is asked or yielded while the browser's tab is hidden. */
  readonly pausesWhenHidden?: boolean | undefined;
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
    const next = () => (options.pausesWhenHidden ? nextWhileVisible(heads) : heads.next());
    let head = await heads.next();
    for (;;) {
      yield head;
      const last = head;
      while (head === last) head = await next();
    }
  });
}

/** Gives the last head again if the tab is hidden during the wait. */
async function nextWhileVisible(heads: HeadReader): Promise<Head> {
  const { signal } = heads.watcher;
  await whileHidden(signal);
  return untilVisibilityChanges(signal, (change) => heads.next(change));
}
