import { abortWith, onAbort, throwIfAborted } from "@ethin/utils";
import type { Eip1193Provider } from "../../types/provider.js";
import { HeadReader } from "./HeadReader.js";
import { checkWatcherOptions, type WatcherOptions } from "./options.js";
import type { Head } from "./readHead.js";
import { stoppable } from "./stoppable.js";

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
    const page = options.pausesWhenHidden ? globalThis.document : undefined;
    let head = await heads.next();
    for (;;) {
      yield head;
      const last = head;
      while (head === last) head = await (page ? nextWhileVisible(heads, page) : heads.next());
    }
  });
}

/** Gives the last head again if the page is hidden during the wait. */
async function nextWhileVisible(heads: HeadReader, page: Document): Promise<Head> {
  const { signal } = heads.watcher;
  let change = new AbortController();
  const onChange = () => abortWith(change, "The page's visibility has changed.");
  page.addEventListener("visibilitychange", onChange);
  const unwatch = onAbort(signal, onChange);
  try {
    while (page.visibilityState === "hidden") {
      throwIfAborted(signal);
      await new Promise<void>((resolve) => onAbort(change.signal, resolve));
      change = new AbortController();
    }
    return await heads.next(change.signal);
  } finally {
    unwatch();
    page.removeEventListener("visibilitychange", onChange);
  }
}
