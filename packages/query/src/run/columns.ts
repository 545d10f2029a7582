// A page carries only those elements of the JavaScript arrays that its rows can need.
import { argOf, type Node, typeOf } from "../core/node.js";
import { lineageOf, type Span } from "../core/rows.js";
import { bytesOf } from "../core/words.js";
import { indexOf } from "../loops/loop.js";
import { OFFSET } from "../operations/comparison.js";
import type { Input } from "../operations/given.js";
import type { Program } from "./compile.js";
import type { PageScope } from "./scope.js";

/** A part of a column, and the word of memory that describes it. */
export interface Window {
  readonly column: Input;
  readonly slot: number;
  readonly first: number;
  readonly count: number;
  /** Its bytes on the wire. */
  readonly size: number;
}

/** The lowest and the highest value that a position has in the rows of a page. */
function boundsOf(position: Node, span?: Span): [number, number] {
  if (position.op === OFFSET) {
    // An array inside an array: its start in the flattened column, plus an index.
    const starts = argOf(position, 0) as Input;
    const { values } = starts.data;
    const startAt = (at: number) => values[Math.min(at, values.length - 1)] as number;
    const [first, last] = boundsOf(argOf(starts, 0), span);
    const [from, to] = boundsOf(argOf(position, 1), span);
    return [startAt(first) + from, Math.min(startAt(last) + to, startAt(last + 1) - 1)];
  }
  if (span && position === indexOf(span.loop)) return [span.from, span.to - 1];
  const row = span && lineageOf(span.parent).find(({ index }) => index === position);
  return row ? [row.position, row.position] : [0, Infinity];
}

const bytesAt = (column: Input, position: number) =>
  bytesOf(typeOf(column), column.data.values[position]);

/** The first elements of a window that fit into `room`, and at least one. */
function shorten(window: Omit<Window, "size">, room: number): Window {
  const { column, first, count: all } = window;
  const { width } = column.data;
  if (!typeOf(column).dynamic) {
    const count = Math.min(all, Math.max(1, Math.floor(room / width)));
    return { ...window, count, size: count * width };
  }
  let [count, size] = [0, width];
  for (; count < all; count++) {
    const more = width + bytesAt(column, first + count).length;
    if (count > 0 && size + more > room) break;
    size += more;
  }
  return { ...window, count, size };
}

/** Shares `room` bytes among the columns. The short ones go whole, and leave the rest to the long. */
export function chooseWindows(program: Program, scope: PageScope, room: number, span?: Span) {
  const wanted = new Map<number, Omit<Window, "size">>();
  for (const column of scope.nodes as readonly Input[]) {
    const slot = program.columns.get(column);
    if (!slot) continue;
    // Several nodes may read one column.
    const [low, high] = boundsOf(argOf(column, 0), span);
    const other = wanted.get(slot);
    const first = Math.min(low, other?.first ?? low);
    const end = Math.max(
      Math.min(high + 1, column.data.values.length),
      other ? other.first + other.count : 0,
    );
    wanted.set(slot, { column, slot, first, count: Math.max(0, end - first) });
  }
  const widthOf = (window: Omit<Window, "size">) =>
    window.count > 0 ? shorten(window, 0).size : 1;
  let left = room;
  let widths = [...wanted.values()].reduce((sum, window) => sum + widthOf(window), 0);
  return [...wanted.values()]
    .sort((a, b) => a.count - b.count)
    .map((whole) => {
      const window = shorten(whole, (left * widthOf(whole)) / widths);
      left -= window.size;
      widths -= widthOf(whole);
      return window;
    });
}

/** Writes a window into the input at `at`. `start` is where that input begins in the calldata. */
export function writeWindow(window: Window, input: Uint8Array, at: number, start: number): void {
  const { column, first, count } = window;
  const { width } = column.data;
  if (!typeOf(column).dynamic) {
    for (let i = 0; i < count; i++) {
      input.set(bytesAt(column, first + i).subarray(32 - width), at + i * width);
    }
    return;
  }
  let end = at + (count + 1) * width;
  for (let i = 0; i <= count; i++) {
    input.set(toOffset(start + end), at + i * width);
    const bytes = i < count ? bytesAt(column, first + i) : [];
    input.set(bytes, end);
    end += bytes.length;
  }
}

export const toOffset = (offset: number) => [offset >> 16, offset >> 8, offset];
