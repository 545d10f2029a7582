// Turns the events of a page into rows that hold the values which the node found.
import type { Decoding } from "@ethin/abi/internal/decoding";
import {
  CLOSE,
  HALT,
  headerOf,
  kindIn,
  LONG,
  SIZES,
  STARTS_ROW,
  UNCOUNTED,
} from "../evm/format.js";
import type { Index, Node } from "./node.js";
import { type KeptRows, lineageOf, newRow, type Row, type Span } from "./rows.js";

/** Takes in the content of one kind of event. */
export type Receiver = (bytes: Uint8Array, reader: ReplyReader) => void;

/** A loop that the reply has opened. */
export interface OpenLoop extends KeptRows {
  readonly loop: Node;
  readonly index: Index;
  readonly parent: Row;
  readonly from: number;
  /** For the events whose header is only a size. */
  readonly main: Receiver | undefined;
}

export const toNumber = (bytes: Uint8Array) => bytes.reduce((high, byte) => high * 256 + byte, 0);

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
  const last = frame.rows.at(-1) as Row;
  last.isCounted = false;
  last.isCut = last.position === frame.from && mustAdvance;
  if (last.isCut) return;
  frame.rows.pop();
  frame.end = last.position;
}

/** Reads the reply to a page of a span, or of the whole query. */
export class ReplyReader {
  /** The loops that are open, outermost first. */
  readonly open: OpenLoop[] = [];
  /** The rows of the span, once its loop has been opened. */
  entered: OpenLoop | undefined;
  /** The current row of each loop. The query's own has no index. */
  readonly #rows = new Map<Index | undefined, Row>();

  constructor(
    readonly decoding: Decoding,
    root: Row,
    readonly span?: Span,
  ) {
    for (const row of [root, ...lineageOf(span?.parent ?? root)]) this.#rows.set(row.index, row);
  }

  get innermost(): OpenLoop {
    return this.open.at(-1) as OpenLoop;
  }

  ownerOf(node: Node): Row {
    return this.#rows.get(node.indexes[0]) as Row;
  }

  openLoop(loop: Node, index: Index, main: Receiver | undefined): OpenLoop {
    const span = this.entered ? undefined : this.span;
    const from = span?.from ?? 0;
    const parent = this.ownerOf(loop);
    const frame = { loop, index, parent, from, main, end: from, rows: [], state: [] };
    this.open.push(frame);
    if (span) this.entered = frame;
    return frame;
  }

  read(reply: Uint8Array, receivers: readonly Receiver[]): void {
    for (let at = 0; at < reply.length; ) {
      let header = reply[at++] as number;
      if (header & STARTS_ROW) this.#startRow();
      header &= ~STARTS_ROW;
      if (header >= SIZES && header <= HALT) {
        this.#mark(header);
        continue;
      }
      let [receive, size] = [this.innermost?.main, header];
      if (header > HALT) {
        header = (header << 8) | (reply[at++] as number);
        receive = receivers[kindIn(header)];
        size = header - headerOf(kindIn(header));
      }
      if (size === LONG) {
        size = toNumber(reply.subarray(at, at + 3));
        at += 3;
      }
      (receive as Receiver)(reply.subarray(at, at + size), this);
      at += size;
    }
    for (const [i, frame] of this.open.entries()) {
      cut(frame, frame === this.entered || i < this.open.length - 1);
      if (frame !== this.entered) attach(frame);
    }
  }

  #startRow(): void {
    const frame = this.innermost;
    const row = newRow(frame.parent, frame.index, frame.end++);
    row.isCounted = true;
    frame.rows.push(row);
    this.#rows.set(frame.index, row);
  }

  #mark(mark: number): void {
    const frame = this.innermost;
    if (mark === UNCOUNTED || mark === HALT) (frame.rows.at(-1) as Row).isCounted = false;
    if (mark !== CLOSE && mark !== HALT) return;
    this.open.pop();
    if (mark === CLOSE) frame.end = Infinity;
    else frame.isHalted = true;
    if (frame !== this.entered) attach(frame);
  }
}
