// How the client gets through the rows of a loop: from pages, or level by level.
import { evaluate } from "../core/evaluate.js";
import type { ListReader } from "../core/ListReader.js";
import { type Node, reach } from "../core/node.js";
import type { Round } from "../core/round.js";
import {
  isFixedIn,
  type KeptRows,
  newRow,
  ownerOf,
  type Row,
  type Span,
  WAITING,
} from "../core/rows.js";
import { bodyOf, indexOf, stepsOf } from "./loop.js";

/** The most rows that a round starts level by level. For each page in flight, that many may wait in memory. */
export const MAX_HELD = 10_000;

/** The length of a loop's first page, when nothing is known of its rows. */
export const FIRST_PAGE_ROWS = 4096;

/** Whether the client or the node has started on a list. A page must then not run it again. */
export function isBegun(list: Node, row: Row): boolean {
  const isLoop = ({ op }: Node) => !!op.binds;
  const loops = reach(list.args, (node) => !!node.op.step && !isLoop(node)).filter(isLoop);
  return [list, ...loops].some((node) => ownerOf(node, row).values.has(node));
}

/** Whether the rows need the outcome of an outer list, such as its sum, that is still being read. */
function awaitsOuterList({ loop, parent }: Span, round: Round): boolean {
  const isOuterList = (node: Node) => !!node.op.runsSteps && isFixedIn(node, parent);
  return reach(bodyOf(loop), (node) => !isOuterList(node))
    .filter((node) => node.layout && node.op.evaluate && isFixedIn(node, parent))
    .filter(({ args }) => args.some((arg) => isOuterList(arg) && isBegun(arg, parent)))
    .map((node) => evaluate(node, parent, round))
    .includes(WAITING);
}

/** Asks for a page of a span, if the round has room for one. It gives the part that was asked for. */
export function askForPage(span: Span, round: Round): Span | undefined {
  const { pages, maxPages, pageSizes } = round;
  const isFull = () => pages.length >= maxPages || round.held >= maxPages * MAX_HELD;
  // A look at an outer list can ask for pages of its own.
  if (isFull() || awaitsOuterList(span, round) || isFull()) return undefined;
  const rows = pageSizes.get(span.loop)?.rows ?? FIRST_PAGE_ROWS;
  const page = { ...span, to: Math.min(span.to, span.from + rows) };
  pages.push(page);
  return page;
}

/** What a loop does with its rows beside taking their steps. */
export interface RowVisitor {
  onPage(kept: KeptRows): void;
  onRow(row: Row, round: Round): void;
}

/** Reads rows that do not depend on each other, so that many can be under way. */
export function readRows(span: Span, reader: ListReader, round: Round, visitor?: RowVisitor): void {
  const { loop, parent, to, kept } = span;
  const isPaged = span.isPaged && round.maxPages > 0;
  let { from } = span;
  const visit = (row: Row) => {
    reader.step(stepsOf(loop), row, round);
    visitor?.onRow(row, round);
  };
  if (kept) {
    visitor?.onPage(kept);
    kept.rows.forEach(visit);
    from = Math.min(kept.end, to);
  }
  while (!isPaged && from < to && !reader.failure && round.held++ < MAX_HELD) {
    visit(newRow(parent, indexOf(loop), from++));
  }
  if (span.isOutermost) reader.report(from - span.from, round);
  while (from < to && !reader.failure) {
    const rest = { ...span, from, kept: undefined };
    const next = (isPaged && askForPage(rest, round)) || rest;
    reader.hold((later) => readRows(next, reader, later, visitor), round);
    from = next.to;
  }
}
