// Makes a read again at each new head, and yields its value whenever that differs.

import type { WatcherOptions } from "@ethin/jsonrpc";
import {
  checkWatcherOptions,
  followHead,
  type Head,
  Recovery,
  whileHidden,
} from "@ethin/jsonrpc/internal/head";
import { InvalidOptionError } from "@ethin/utils";
import { BlockReplacedError, StateExpiredError } from "../errors.js";
import { FOLLOWED_TAGS, HeadRuns } from "./HeadRuns.js";
import { keepSame } from "./keepSame.js";
import { type BlockValue, type RepeatedRead, refuseNames } from "./RepeatedRead.js";

/** A pause can outlast a block's state once. If it happens this often in a row, the read is too slow. */
const MAX_EXPIRIES = 3;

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
  const block = FOLLOWED_TAGS.find((tag) => tag === settings.block);
  if (!block) {
    throw new InvalidOptionError("block", settings.block, '"latest", "safe" or "finalized"');
  }
  const watcher = { ...checkWatcherOptions({ ...options, signal: settings.signal }), provider };
  const runs = new HeadRuns(read);

  /** Each new attempt is at the head as it is by then, since an outage may outlast a block's state. */
  async function readThroughFailures(first: Head) {
    const recovery = new Recovery();
    let expiries = 0;
    let head: Head | undefined = first;
    while (head) {
      try {
        return await runs.readAt(head);
      } catch (error) {
        const mayBePause = error instanceof StateExpiredError && ++expiries < MAX_EXPIRIES;
        const isTemporary = mayBePause || error instanceof BlockReplacedError;
        await recovery.waitOut(watcher, error, { isTemporary });
      }
      await whileHidden(watcher.signal);
      head = await firstOf(followHead(provider, watcher));
    }
    return undefined;
  }

  const heads = followHead(provider, { ...watcher, pausesWhenHidden: true, block });
  let last: BlockValue<Value> | undefined;
  for await (const head of heads) {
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
