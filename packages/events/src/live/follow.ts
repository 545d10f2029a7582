import { refuseOptions } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import {
  checkWatcherOptions,
  DEFAULT_INTERVAL_MS,
  HeadReader,
  Recovery,
} from "@ethin/jsonrpc/internal/head";
import { NodeBehindError } from "../errors.js";
import { toBlockOption } from "../node.js";
import { checkCount, checkHooks, toReorgDepth } from "../options.js";
import { readCursor, withCursor } from "./cursor.js";
import { Deliveries, type WatchPosition } from "./Deliveries.js";
import type { Resumable, WatchOptions } from "./options.js";
import { Poller } from "./Poller.js";
import { CHECKPOINT, type ChainReader, type Changes, NO_PAUSE, type Watch } from "./reader.js";
import { findStart } from "./start.js";

/** Follows the chain until the signal aborts. `subject` tells a cursor what it belongs to. */
export async function* follow<Value extends object>(
  provider: Eip1193Provider,
  options: WatchOptions & { signal: AbortSignal },
  subject: string,
  createReader: (watch: Watch) => ChainReader<Value>,
): AsyncGenerator<Value & Resumable, void> {
  const { signal, onProgress } = options;
  const { interval, onError } = checkWatcherOptions(options);
  const { fromBlock, stored, maxReorgDepth, confirmations } = readOptions(options, subject);
  const node = { provider, signal, isPatient: false };
  const beginning = { at: performance.now(), hasFailed: false };
  function noteFailure(error: Error): void {
    beginning.hasFailed = true;
    onError?.(error);
  }
  const headOptions = { provider, signal, interval, onError: noteFailure };
  const heads = new HeadReader(headOptions);
  const recovery = new Recovery();
  let delivered: Deliveries | undefined;

  async function* changes(): Changes<Value, never> {
    let poller: Poller<Value> | undefined;
    for (
      let head = await heads.next(), pause = NO_PAUSE;
      ;
      head = pause === NO_PAUSE ? head : await heads.nextWithin(pause)
    ) {
      const before = delivered?.position;
      try {
        delivered ??= new Deliveries(
          stored ?? (await findStart(node, fromBlock, head, beginning)),
          maxReorgDepth,
        );
        const watch = { node, delivered, interval: interval ?? DEFAULT_INTERVAL_MS };
        poller ??= new Poller(watch, createReader(watch), confirmations);
        pause = yield* poller.poll(head);
        recovery.reset();
        yield CHECKPOINT;
      } catch (error) {
        if (delivered?.position !== before) recovery.reset();
        const attempt = { block: delivered?.next, isTemporary: error instanceof NodeBehindError };
        pause = await recovery.delayAfter(headOptions, error, attempt);
        noteFailure(error as Error);
      }
    }
  }

  let reported: WatchPosition | undefined;
  for await (const value of changes()) {
    const { position } = delivered as Deliveries;
    if (value !== CHECKPOINT) yield withCursor(value, subject, position);
    else if (position !== reported) {
      reported = position;
      await onProgress?.(withCursor({ blockNumber: BigInt(position.next - 1) }, subject, position));
    }
  }
}

function readOptions(options: WatchOptions, subject: string) {
  const { fromBlock, cursor, confirmations = 1, onProgress } = options;
  refuseOptions(options, ["onBlock", "onLogs"], "replaced by a for await loop");
  refuseOptions(options, ["block", "blockNumber", "emitOnBegin"], "replaced by fromBlock");
  refuseOptions(options, ["blockTag"], "replaced by confirmations");
  refuseOptions(options, ["toBlock", "maxLag"]);
  checkHooks({ onProgress });
  return {
    fromBlock: fromBlock == null ? undefined : toBlockOption("fromBlock", fromBlock),
    stored: cursor == null ? undefined : readCursor(cursor, subject),
    maxReorgDepth: toReorgDepth(options.maxReorgDepth),
    confirmations: Math.max(1, checkCount("confirmations", confirmations, 0)),
  };
}
