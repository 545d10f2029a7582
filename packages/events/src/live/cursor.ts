// A cursor is stored data. Version 1 must open in every later release.
import { parseLog, type WireLog } from "@ethin/jsonrpc";
import { EventsError } from "../errors.js";
import type { Resumable } from "./options.js";
import type { Delivered, WatchPosition } from "./Trail.js";

/** A watcher's place in the chain, as plain JSON. Store it whole, and do not change it. */
export interface Cursor {
  /** The version of this format. */
  readonly version: 1;
  /** What is watched: `blocks`, or a digest of the addresses and topics. */
  readonly watch: string;
  /** The first block that is watched. */
  readonly start: number;
  /** The first block that has not been delivered in full. */
  readonly next: number;
  /** The blocks that may still be taken back, with the logs that were delivered from each. */
  readonly blocks: readonly {
    readonly number: number;
    readonly hash: string;
    readonly logs?: readonly unknown[];
  }[];
  /** While history is read, the block at which that ends. */
  readonly anchor?: { readonly number: number; readonly hash: string };
}

/** The `cursor` option is damaged, of a later version, or from a watcher of something else. */
export class InvalidCursorError extends EventsError {
  override name = "InvalidCursorError";

  constructor(reason: string, options?: ErrorOptions) {
    super(`The cursor ${reason}.`, options);
  }
}

function toCursor(watch: string, { start, next, blocks, anchor }: WatchPosition): Cursor {
  const store = ({ number, hash, logs, count }: Delivered) =>
    count > 0 ? { number, hash, logs: logs.slice(0, count) } : { number, hash };
  return {
    version: 1,
    watch,
    start,
    next,
    blocks: blocks.map(store),
    ...(anchor && { anchor: { ...anchor } }),
  };
}

/** Adds the cursor of `place` to a value. Most are never read, so it is made on demand. */
export function withCursor<Value extends object>(
  value: Value,
  watch: string,
  place: WatchPosition,
) {
  const get = () => toCursor(watch, place);
  return Object.defineProperty(value, "cursor", { get }) as Value & Resumable;
}

const isBlockNumber = (value: number) => Number.isSafeInteger(value) && value >= 0;

const isBlock = (block: { number: number; hash: string }) =>
  isBlockNumber(block?.number) && /^0x[\da-f]{64}$/.test(block.hash);

export function readCursor(cursor: Cursor, watch: string): WatchPosition {
  if (typeof cursor !== "object" || !("version" in cursor)) {
    throw new InvalidCursorError(
      "must be the object that a watcher gave, parsed if stored as text",
    );
  }
  const { version, start, next, blocks, anchor } = cursor;
  if (version !== 1) {
    throw new InvalidCursorError(`has version ${version}, and this release reads version 1`);
  }
  if (cursor.watch !== watch) {
    throw new InvalidCursorError("is from a watcher of other addresses, events or arguments");
  }
  const isChain =
    Array.isArray(blocks) &&
    blocks.every((block, i) => isBlock(block) && block.number === blocks[0].number + i);
  const newest = isChain ? (blocks.at(-1)?.number ?? start - 1) : Number.NaN;
  const isWhole =
    isBlockNumber(start) &&
    isBlockNumber(next) &&
    next >= Math.max(start, newest) &&
    (anchor ? isBlock(anchor) && next <= anchor.number + 1 : next <= newest + 1);
  if (!isWhole) throw new InvalidCursorError("is damaged: its blocks do not fit together");
  return { start, next, blocks: blocks.map(readBlock), anchor: anchor && { ...anchor } };
}

function readBlock({ number, hash, logs = [] }: Cursor["blocks"][number]): Delivered {
  try {
    for (const log of logs) parseLog(log as WireLog);
  } catch (cause) {
    throw new InvalidCursorError(`is damaged: a log of block ${number} cannot be read`, { cause });
  }
  return { number, hash, logs: [...logs] as WireLog[], count: logs.length };
}
