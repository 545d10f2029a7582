// A page carries only those elements of the JavaScript arrays that its rows can need.
import type { Layout } from "@ethin/abi/Layout";
import type { Program } from "../evm/compile.js";
import { inputAt } from "../graph/create.js";
import type { Input, Node } from "../graph/node.js";
import { toWord } from "../graph/words.js";
import { lineageOf, type Span } from "./rows.js";

/** A part of a column. */
export interface Window {
  readonly column: Input;
  readonly first: number;
  readonly count: number;
}

/** The columns that a span's rows use, leaving out those of the lists outside its loop. */
function findColumns(program: Program, span?: Span): Input[] {
  const columns = [...program.columns.keys()];
  if (!span) return columns;
  const [, { order }, steps] = span.loop.args;
  const found = new Set([steps]);
  for (const node of found) {
    if (node.op === "list" && (node.indexes[0]?.order ?? 0) < order) continue;
    for (const arg of node.args) found.add(arg);
  }
  return columns.filter((column) => found.has(column));
}

/** The lowest and the highest value that a position has in the rows of a page. */
function boundsOf(position: Node, span?: Span): [number, number] {
  if (position.op === "add") {
    // An array inside an array: its start in the flattened column, plus an index.
    const starts = position.args[0] as Input;
    const startAt = (at: number) => starts.source[Math.min(at, starts.source.length - 1)] as number;
    const [first, last] = boundsOf(starts.args[0], span);
    const [from, to] = boundsOf(position.args[1], span);
    return [startAt(first) + from, Math.min(startAt(last) + to, startAt(last + 1) - 1)];
  }
  if (position === span?.loop.args[1]) return [span.from, span.to - 1];
  const row = span && lineageOf(span.parent).find(({ index }) => index === position);
  return row ? [row.position, row.position] : [0, Infinity];
}

/** Shares `room` bytes among the columns. The short ones go whole, and leave the rest to the long. */
export function chooseWindows(program: Program, room: number, span?: Span): Window[] {
  const wanted = findColumns(program, span).map((column) => {
    const [first, last] = boundsOf(column.args[0], span);
    return { column, first, count: Math.max(0, Math.min(last + 1, column.source.length) - first) };
  });
  let left = room;
  let widths = wanted.reduce((sum, { column }) => sum + column.width, 0);
  return wanted
    .sort((a, b) => a.count - b.count)
    .map(({ column, first, count: all }) => {
      const most = Math.max(1, Math.floor(left / widths));
      const count = Math.min(all, most);
      left -= count * column.width;
      widths -= column.width;
      return { column, first, count };
    });
}

export function writeWindow({ column, first, count }: Window, into: Uint8Array, at: number): void {
  const { layout, width } = column;
  for (let i = 0; i < count; i++) {
    const word = toWord(layout as Layout, inputAt(column, first + i));
    into.set(word.subarray(32 - width), at + i * width);
  }
}
