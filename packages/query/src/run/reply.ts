// Turns the events of a page into rows that hold the values which the node found.
import type { Decoding } from "@ethin/abi/internal/decoding";
import { decodeOutputs } from "@ethin/abi/internal/item";
import type { Layout } from "@ethin/abi/Layout";
import { printAsHex } from "@ethin/primitives/Bytes";
import { CLOSE, FIRST_NODE, LONG, ROW, SIZE_BITS } from "../evm/format.js";
import type { Loop, Node } from "../graph/node.js";
import { bitsOf, isLeftAligned, itemFor } from "../graph/words.js";
import { type KeptRows, newRow, ownerOf, type Row, type Span } from "./rows.js";

/** A loop that the reply has opened. */
export interface OpenLoop extends KeptRows {
  readonly loop: Loop;
  readonly parent: Row;
  /** The row to go back to when it closes. */
  readonly outer: Row;
  readonly from: number;
}

const toNumber = (bytes: Uint8Array) => bytes.reduce((high, byte) => high * 256 + byte, 0);

/** Lays out the bytes of an event as return data, and has the codec read that. */
function decodeValue(layout: Layout, bytes: Uint8Array, { checksum }: Decoding): unknown {
  const { length } = bytes;
  const data = new Uint8Array(layout.dynamic ? 64 + length : 32);
  if (layout.dynamic) {
    data[31] = 32;
    data.set([length >> 16, length >> 8, length], 61);
  }
  data.set(bytes, (isLeftAligned(layout) ? bitsOf(layout) / 8 : data.length) - length);
  // Not strictly, as a negative integer comes without the bits above its type.
  return printAsHex(decodeOutputs(itemFor(layout), data, { strict: false, checksum })[0]);
}

/** Of two accounts of one loop, the one that got further is kept. */
function attach(frame: OpenLoop): void {
  const earlier = frame.parent.values.get(frame.loop) as KeptRows | undefined;
  if (!earlier || earlier.end < frame.end) frame.parent.values.set(frame.loop, frame);
}

/**
 * The last row of an open loop is unfinished. It is read again by a later page, unless it filled
 * this page alone: then it stays, and the loops inside it are paged in their turn.
 */
function cut(frame: OpenLoop, mustAdvance: boolean): void {
  const last = frame.rows.at(-1);
  if (!last) return;
  last.isCut = last.position === frame.from && mustAdvance;
  if (last.isCut) return;
  frame.rows.pop();
  frame.end = last.position;
}

/**
 * Reads the reply to a page of `span`, or of the whole query, under `parent`. It gives the loops
 * that were open when the page ended, outermost first.
 */
export function readReply(
  events: readonly Node[],
  reply: Uint8Array,
  decoding: Decoding,
  parent: Row,
  span?: Span,
): readonly OpenLoop[] {
  const open: OpenLoop[] = [];
  let row = parent;
  for (let at = 0; at < reply.length; ) {
    const start = ((reply[at++] as number) << 8) | (reply[at++] as number);
    const kind = start >> SIZE_BITS;
    let size = start & LONG;
    if (size === LONG) {
      size = toNumber(reply.subarray(at, at + 3));
      at += 3;
    }
    const bytes = reply.subarray(at, at + size);
    at += size;

    const frame = open.at(-1) as OpenLoop;
    const node = events[kind - FIRST_NODE] as Node;
    if (kind === ROW) {
      row = newRow(frame.parent, frame.loop, frame.end + toNumber(bytes));
      frame.rows.push(row);
      frame.end = row.position + 1;
    } else if (kind === CLOSE) {
      open.pop();
      row = frame.outer;
      frame.end = Infinity;
      if (frame !== span?.kept) attach(frame);
    } else if (node.op === "loop") {
      const isEntry = span && !frame;
      const from = isEntry ? span.from : 0;
      const opened = {
        loop: node,
        parent: ownerOf(node, row),
        outer: row,
        from,
        end: from,
        rows: [],
      };
      open.push(opened);
      if (isEntry) span.kept = opened;
    } else {
      ownerOf(node, row).values.set(node, decodeValue(node.layout as Layout, bytes, decoding));
    }
  }
  for (const [i, frame] of open.entries()) {
    const isEntry = frame === span?.kept;
    cut(frame, isEntry || i < open.length - 1);
    if (!isEntry) attach(frame);
  }
  return open;
}
