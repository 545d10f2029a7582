import { refuseOptions } from "@ethin/call";
import { type Eip1193Provider, request } from "@ethin/jsonrpc";
import { InvalidOptionError, sleep, throwIfAborted, toMilliseconds } from "@ethin/utils";
import { type BlockOption, toNumber } from "../history/bounds.js";
import { type NodeAccess, readHeader, toBlockOption } from "../node.js";
import { checkCount, checkHooks, toReorgDepth } from "../options.js";
import { Alarm } from "./Alarm.js";
import { readCursor, withCursor } from "./cursor.js";
import { ForkFinder } from "./ForkFinder.js";
import { type Deliverer, look, type Watch } from "./look.js";
import type { Resumable, WatchOptions } from "./options.js";
import { Setbacks } from "./Setbacks.js";
import { Trail, type WatchPosition } from "./Trail.js";
import { withRetries } from "./withRetries.js";

const INTERVAL_MS = { polling: 2000, listening: 10_000 };

/** Follows the chain until the signal aborts. `watched` names the subject in the cursors. */
export async function* follow<Value extends object>(
  provider: Eip1193Provider,
  options: WatchOptions & { signal: AbortSignal },
  watched: string,
  createDeliverer: (node: NodeAccess) => Deliverer<Value>,
): AsyncGenerator<Value & Resumable, void> {
  const { signal, onError, onProgress } = options;
  const { fromBlock, stored, depth, confirmations, interval } = readOptions(options, watched);
  const node = { provider: withRetries(provider), signal, ask: request };
  const deliverer = createDeliverer(node);
  const alarm = new Alarm(provider, signal);
  const setbacks = new Setbacks(node, Math.max(interval ?? 0, INTERVAL_MS.polling));
  let watch: Watch<Value> | undefined;

  /** Yields values, and `undefined` wherever progress may be reported. */
  async function* changes(): AsyncGenerator<Value | undefined, never> {
    for (;;) {
      throwIfAborted(signal);
      const before = watch?.trail.place;
      try {
        if (!watch) {
          const trail = new Trail(stored ?? (await firstPlace(node, fromBlock)), depth);
          watch = { node, trail, deliverer, confirmations, forks: new ForkFinder(node, trail) };
        }
        const outcome = yield* look(watch);
        setbacks.clear();
        yield undefined;
        if (outcome === "more") continue;
        const mayRest = alarm.isListening && outcome === "caught-up";
        await alarm.wait(interval ?? INTERVAL_MS[mayRest ? "listening" : "polling"]);
      } catch (error) {
        throwIfAborted(signal);
        if (watch?.trail.place !== before) setbacks.clear();
        const delay = await setbacks.delayAfter(error, watch?.trail.next);
        onError?.(error as Error);
        await sleep(delay, { signal });
      }
    }
  }

  let reported: WatchPosition | undefined;
  for await (const value of changes()) {
    const { place } = (watch as Watch<Value>).trail;
    if (value) yield withCursor(value, watched, place);
    else if (place !== reported) {
      reported = place;
      await onProgress?.(withCursor({ blockNumber: BigInt(place.next - 1) }, watched, place));
    }
  }
}

async function firstPlace(
  node: NodeAccess,
  fromBlock: BlockOption | undefined,
): Promise<WatchPosition> {
  const given = fromBlock === undefined ? undefined : await toNumber(node, fromBlock);
  const start = given ?? (await readHeader(node, "latest")).number + (fromBlock ? 0 : 1);
  return { start, next: start, blocks: [] };
}

function readOptions(options: WatchOptions, watched: string) {
  const { fromBlock, cursor, confirmations = 1, onError, onProgress } = options;
  refuseOptions(options, ["pollingInterval"], "replaced by interval");
  refuseOptions(options, ["onBlock", "onLogs"], "replaced by a for await loop");
  refuseOptions(options, ["block", "blockNumber", "emitOnBegin"], "replaced by fromBlock");
  refuseOptions(options, ["blockTag"], "replaced by confirmations");
  refuseOptions(options, ["toBlock", "output"]);
  checkHooks({ onError, onProgress });
  const interval =
    options.interval === undefined ? undefined : toMilliseconds(options.interval, "interval");
  if (interval === 0 || interval === Infinity) {
    throw new InvalidOptionError("interval", options.interval, "above 0 and finite");
  }
  return {
    interval,
    fromBlock: fromBlock === undefined ? undefined : toBlockOption("fromBlock", fromBlock),
    stored: cursor == null ? undefined : readCursor(cursor, watched),
    depth: toReorgDepth(options.maxReorgDepth),
    confirmations: Math.max(1, checkCount("confirmations", confirmations, 0)),
  };
}
