// Makes a read at each of many blocks, several at a time, and yields the values in order.
import { blockAt, encodeQuantity } from "@ethin/jsonrpc";
import { followSignal, InvalidOptionError, throwIfAborted, withTimeout } from "@ethin/utils";
import { driveOnce } from "../driver/drive.js";
import { keepSame } from "./keepSame.js";
import {
  type BlockValue,
  type RepeatedRead,
  refuseNames,
  reportingNewRoutes,
} from "./RepeatedRead.js";

/** A block by its number, or the last one at or before a date. */
export type HistoryBlock = number | bigint | Date;

/** What a read over many blocks takes, in place of `block`. */
export interface HistoryOptions {
  /** The blocks to read, in the order in which they are yielded. They are drawn as needed. */
  readonly blocks: Iterable<HistoryBlock> | AsyncIterable<HistoryBlock>;
}

/** It throws the reason of the settings' signal. Wrap it in `stoppable`, so that leaving ends it. */
export async function* readHistory<Value, Memory>(
  { provider, settings: given, read }: RepeatedRead<Value, Memory>,
  options: HistoryOptions,
): AsyncGenerator<BlockValue<Value>, void> {
  const { blocks } = options;
  refuseNames(options, ["block", "blockNumber", "blockTag", "blockHash"], "replaced by blocks");
  checkBlocks(blocks);
  const work = followSignal(given.signal);
  const { signal } = work;
  const settings = { ...reportingNewRoutes(given), signal };
  const source = drawBlocks(blocks, signal);
  /** From the run that is furthest on. */
  let latest: { place: number; memory: Memory } | undefined;
  let drawn = 0;

  async function readNext(concurrency: number): Promise<BlockValue<Value> | undefined> {
    const place = drawn++;
    const { value: block } = await source.next();
    if (block === undefined) return undefined;
    const blockNumber = typeof block === "bigint" ? block : await blockAt(provider, block, work);
    const own = { ...settings, concurrency, block: encodeQuantity(blockNumber) };
    const { value, memory } = await driveOnce(provider, own, (run) => read(run, latest?.memory));
    if (!latest || place > latest.place) latest = { place, memory };
    return { blockNumber, value };
  }

  // The first block is read alone, so that all others can build on it. Those share the concurrency.
  const others = Array.isArray(blocks) ? blocks.length - 1 : Infinity;
  const width = Math.max(1, Math.min(settings.concurrency, others));
  const inFlight = [readNext(settings.concurrency)];
  let previous: Value | undefined;
  try {
    for (let next = await inFlight.shift(); next; next = await inFlight.shift()) {
      while (inFlight.length < width) {
        const reading = readNext(Math.floor(settings.concurrency / width));
        // A failure is thrown when its turn comes, after the values before it.
        reading.catch(() => {});
        inFlight.push(reading);
      }
      previous = keepSame(previous, next.value);
      yield { blockNumber: next.blockNumber, value: previous };
    }
  } finally {
    work.abort();
    source.return().catch(() => {});
  }
}

/** An array is checked whole, so that a mistake in it costs no requests. */
function checkBlocks(blocks: HistoryOptions["blocks"]): void {
  if (Array.isArray(blocks)) blocks.forEach(toBlock);
  else if (!(Symbol.iterator in Object(blocks) || Symbol.asyncIterator in Object(blocks))) {
    throw new InvalidOptionError("blocks", blocks, "an iterable of block numbers or dates");
  }
}

/** An abort closes the source at once. `for await` would first wait for every block that was asked for. */
async function* drawBlocks(
  blocks: HistoryOptions["blocks"],
  signal: AbortSignal,
): AsyncGenerator<bigint | Date, void> {
  const source =
    Symbol.asyncIterator in Object(blocks)
      ? (blocks as AsyncIterable<HistoryBlock>)[Symbol.asyncIterator]()
      : (blocks as Iterable<HistoryBlock>)[Symbol.iterator]();
  try {
    for (let place = 0; ; place++) {
      throwIfAborted(signal);
      const drawing = Promise.resolve(source.next());
      const { done, value } = await withTimeout(drawing, { ms: Infinity, signal });
      if (done) return;
      yield toBlock(value, place);
    }
  } finally {
    Promise.resolve(source.return?.()).catch(() => {});
  }
}

function toBlock(block: HistoryBlock, place: number): bigint | Date {
  const isNumber = typeof block === "bigint" || Number.isSafeInteger(block);
  if (isNumber && Number(block) >= 0) return BigInt(block as number);
  // A generator may move the same date on.
  const date = new Date((block as Date | undefined)?.getTime?.() ?? Number.NaN);
  if (!Number.isNaN(date.getTime())) return date;
  throw new InvalidOptionError(`blocks[${place}]`, block, "a block number or a valid Date");
}
