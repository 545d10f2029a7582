// A cursor is stored data. Every version must open in every later release.
import { parseLog, type WireLog } from "@ethin/jsonrpc";
import { EventsError } from "../errors.js";
import type { BlockId } from "../node.js";
import type { DeliveredBlock, WatchPosition } from "./Deliveries.js";
import type { Resumable } from "./options.js";
import { createUnpacker, packHex, packLog, unpackHex } from "./packLogs.js";

/** A watcher's place in the chain, as plain JSON. Store it whole, and do not change it. */
export interface Cursor {
  /** The version of this format. */
  readonly version: 1 | 2;
  /** What is watched: `blocks`, or a digest of the addresses and topics. */
  readonly watch: string;
  /** The first block that is watched. */
  readonly start: number;
  /** The first block that has not been delivered in full. */
  readonly next: number;
  /** The blocks that may still be taken back, with the logs that were delivered from each. */
  readonly blocks: readonly unknown[];
  /** Set once the first of `blocks` can no longer be taken back. */
  readonly trimmed?: true;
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

/** Each block is a line of text: how far it is after the one before, its hash, and its logs. */
function toCursor(watch: string, position: WatchPosition): Cursor {
  const { start, next, blocks, isTrimmed, anchor } = position;
  let previous: WireLog | undefined;
  const lines = blocks.map(({ number, hash, logs, count }, i) => {
    const parts = [number - (blocks[i - 1]?.number ?? 0), packHex(hash)];
    // A final block's logs are never taken back. Only while it is begun do they tell where to go on.
    const isDone = i === 0 && isTrimmed && number < next;
    for (const log of isDone ? [] : logs.slice(0, count)) {
      parts.push(packLog(log, previous));
      previous = log;
    }
    return parts.join(" ");
  });
  return {
    version: 2,
    watch,
    start,
    next,
    blocks: lines,
    ...(isTrimmed && { trimmed: true }),
    ...(anchor && { anchor: { ...anchor } }),
  };
}

/** Adds the cursor of `position` to a value. Most are never read, so it is made on demand. */
export function withCursor<Value extends object>(
  value: Value,
  watch: string,
  position: WatchPosition,
) {
  const get = () => toCursor(watch, position);
  return Object.defineProperty(value, "cursor", { get }) as Value & Resumable;
}

const isBlockNumber = (value: number) => Number.isSafeInteger(value) && value >= 0;

const isBlock = (block: BlockId) =>
  isBlockNumber(block?.number) && /^0x[\da-f]{64}$/.test(block.hash);

export function readCursor(cursor: Cursor, watch: string): WatchPosition {
  if (typeof cursor !== "object" || !("version" in cursor)) {
    throw new InvalidCursorError(
      "must be the object that a watcher gave, parsed if stored as text",
    );
  }
  const { version, start, next, anchor } = cursor;
  if (version !== 1 && version !== 2) {
    throw new InvalidCursorError(`has version ${version}, and this release reads versions 1 and 2`);
  }
  if (cursor.watch !== watch) {
    throw new InvalidCursorError("is from a watcher of other addresses, events or arguments");
  }
  const blocks = readBlocks(cursor);
  const [oldest] = blocks;
  const newest = blocks.at(-1)?.number ?? start - 1;
  // Version 1 kept every block, so it has dropped some unless it begins at the start.
  const isTrimmed = version === 1 ? !!oldest && oldest.number !== start : cursor.trimmed === true;
  const isWhole =
    blocks.every((block, i) => isBlock(block) && block.number > (blocks[i - 1]?.number ?? -1)) &&
    (oldest || !isTrimmed) &&
    isBlockNumber(start) &&
    isBlockNumber(next) &&
    next >= Math.max(start, newest) &&
    (anchor ? isBlock(anchor) && next <= anchor.number + 1 : next <= Math.max(start, newest + 1));
  if (!isWhole) throw new InvalidCursorError("is damaged: its blocks do not fit together");
  return { start, next, blocks, isTrimmed, anchor: anchor && { ...anchor } };
}

function readBlocks({ version, blocks }: Cursor): DeliveredBlock[] {
  const unpack = createUnpacker();
  let number = 0;
  function readLine(line: string) {
    const [step, packedHash = "", ...logs] = line.split(" ");
    number += Number(step);
    const block = { number, hash: unpackHex(packedHash) };
    return { ...block, logs: logs.map((log) => unpack(log, block)) };
  }

  try {
    return blocks.map((stored) => {
      const block =
        version === 2 ? readLine(stored as string) : (stored as Partial<DeliveredBlock>);
      const { number, hash, logs = [] } = block as BlockId & { logs?: readonly WireLog[] };
      for (const log of logs) parseLog(log);
      return { number, hash, logs: [...logs], count: logs.length };
    });
  } catch (cause) {
    throw new InvalidCursorError("is damaged: a block or a log cannot be read", { cause });
  }
}
