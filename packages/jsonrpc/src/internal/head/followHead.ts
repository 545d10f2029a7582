import type { Eip1193Provider } from "../../types/provider.js";
import { HeadReader } from "./HeadReader.js";
import { checkWatcherOptions, DEFAULT_INTERVAL_MS, type WatcherOptions } from "./options.js";
import type { Head } from "./readHead.js";
import { stoppable } from "./stoppable.js";
import { untilVisibilityChanges, whileHidden } from "./visibility.js";

/** `safe` and `finalized` can move while the head stands still. They are due again after this many intervals. */
const QUIET_INTERVALS = 15;

export interface FollowHeadOptions extends WatcherOptions {
  /** After the first head, nothing is asked or yielded while the browser's tab is hidden. */
  readonly pausesWhenHidden?: boolean | undefined;
  /** The block that the loop reads at each head. `"latest"` by default. */
  readonly block?: string | undefined;
}

/**
 * Yields the head, and then each time the newest one that differs from the last. Its number is the
 * same or lower only after a reorganization. For another `block` than the latest, a head that stands
 * still is yielded again now and then. The loop ends when the signal aborts.
 */
export function followHead(
  provider: Eip1193Provider,
  options: FollowHeadOptions = {},
): AsyncGenerator<Head, void> {
  return stoppable(options.signal, "end", async function* (signal) {
    const heads = new HeadReader({ ...checkWatcherOptions(options), provider, signal });
    const { interval = DEFAULT_INTERVAL_MS } = heads.watcher;
    const { pausesWhenHidden, block = "latest" } = options;
    const quietMs = block === "latest" ? Infinity : QUIET_INTERVALS * interval;
    let head = await heads.next();
    for (;;) {
      yield head;
      const last = head;
      const repeatAt = performance.now() + quietMs;
      const timeLeft = () => Math.max(0, repeatAt - performance.now());
      const next = (giveUp?: AbortSignal) => heads.nextWithin(timeLeft(), giveUp);
      do head = await (pausesWhenHidden ? whileVisible(signal, next) : next());
      while (head === last && timeLeft() > 0);
    }
  });
}

/** Starts `wait` once the tab is visible, and has it give up if the tab is hidden again. */
async function whileVisible(signal: AbortSignal, wait: (giveUp: AbortSignal) => Promise<Head>) {
  await whileHidden(signal);
  return untilVisibilityChanges(signal, wait);
}
