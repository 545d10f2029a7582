// Makes a read again at each new head, and yields its value whenever that differs.

import type { WatcherOptions } from "@ethin/jsonrpc";
import { checkWatcherOptions, followHead, type Head, Recovery } from "@ethin/jsonrpc/internal/head";
import { InvalidOptionError } from "@ethin/utils";
import { BlockReplacedError } from "../errors.js";
import { FOLLOWED_TAGS, HeadRuns } from "./HeadRuns.js";
import { keepSame } from "./keepSame.js";
import { type BlockValue, type RepeatedRead, refuseNames } from "./RepeatedRead.js";

/** What a live read takes beside the options of its one-time form. */
export interface LiveOptions extends WatcherOptions {
  /** The block to follow: `"latest"`, `"safe"` or `"finalized"`. `"latest"` by default. */
  readonly block?: (typeof FOLLOWED_TAGS)[number] | undefined;
}

/** It ends when the settings' signal aborts. Wrap it in `stoppable`, so that leaving ends it too. */
export async function* watchRead<Value, Memory>(
  read: RepeatedRead<Value, Memory>,
  options: Omit<WatcherOptions, "signal">,
): AsyncGenerator<BlockValue<Value>, void> {
  const { provider, settings } = read;
  refuseNames(options, ["blocks"], "left out of a live read");
  if (!FOLLOWED_TAGS.some((tag) => tag === settings.block)) {
    throw new InvalidOptionError("block", settings.block, '"latest", "safe" or "finalized"');
  }
  const watcher = { ...checkWatcherOptions({ ...options, signal: settings.signal }), provider };
  const runs = new HeadRuns(read);

  /** Each new attempt is at the head as it is by then, since an outage may outlast a block's state. */
  async function readThroughFailures(first: Head) {
    const recovery = new Recovery();
    for (
      let head: Head | undefined = first;
      head;
      head = await firstOf(followHead(provider, watcher))
    ) {
      try {
        return await runs.readAt(head);
      } catch (error) {
        await recovery.waitOut(watcher, error, {
          isTemporary: error instanceof BlockReplacedError,
        });
      }
    }
    return undefined;
  }

  let last: BlockValue<Value> | undefined;
  for await (const head of followHead(provider, { ...watcher, pausesWhenHidden: true })) {
    const found = await readThroughFailures(head);
    if (!found) continue;
    const value = keepSame(last?.value, found.value);
    if (last && Object.is(value, last.value)) continue;
    last = { blockNumber: found.blockNumber, value };
    yield { ...last };
  }
}

async function firstOf<Item>(items: AsyncIterable<Item>): Promise<Item | undefined> {
  for await (const item of items) return item;
  return undefined;
}
