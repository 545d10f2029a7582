import { QueryRangeError } from "../errors.js";
import { type Loop, MAX_LENGTH, type Node } from "../graph/node.js";
import { evaluate } from "./evaluate.js";
import type { Round } from "./round.js";
import {
  DeferredError,
  type KeptRows,
  newRow,
  ownerOf,
  pathOf,
  type Row,
  type Span,
  WAITING,
} from "./rows.js";

/** No row is started level by level, and no page for each one in flight, past this many held. */
const MAX_HELD = 10_000;

/** The length of a loop's first page, when nothing is known of its rows. */
export const FIRST_PAGE_ROWS = 4096;

/** A loop that the node did not start gets pages only from this length: each would be a request. */
const WORTH_PAGING = 256;

/** Steps to take for a row, rows still to read, or a number of rows to report as done. */
type Task = { readonly steps: Node; readonly row: Row } | Span | number;

/** A list being read. It holds the tasks that are left, in the order of the rows they will yield. */
export class Walk {
  /** The values yielded so far. A stream takes them away. */
  readonly values: unknown[] = [];
  private tasks: Task[];
  private failure: DeferredError | undefined;
  private round: Round | undefined;

  constructor(steps: Node, row: Row) {
    this.tasks = [{ steps, row }];
  }

  /** Does all that can be done without a request. It gives the values, a `DeferredError` or `WAITING`. */
  advance(round: Round): unknown {
    if (round !== this.round && this.tasks.length > 0) {
      const { tasks } = this;
      this.round = round;
      this.tasks = [];
      for (const task of tasks) {
        if (typeof task === "number") this.report(task, round);
        else if ("steps" in task) this.step(task.steps, task.row, round);
        else this.read(task, round);
      }
      // A finished list may be kept for long, and must not keep the round's rows with it.
      if (this.failure) this.tasks = [];
      if (this.tasks.length === 0) this.round = undefined;
    }
    return this.failure ?? (this.tasks.length > 0 ? WAITING : this.values);
  }

  private hold(task: Task, round: Round): void {
    this.tasks.push(task);
    round.held++;
  }

  private report(count: number, round: Round): void {
    if (this.tasks.length > 0) this.tasks.push(count);
    else if (!this.failure) round.progress.completed += count;
  }

  private step(steps: Node, row: Row, round: Round): void {
    if (this.failure) return;
    if (steps.op === "sequence") {
      for (const part of steps.args) this.step(part, row, round);
      return;
    }
    let value = evaluate(steps.args[0] as Node, row, round);
    if (steps.op === "loop" && typeof value !== "symbol" && Number(value) > MAX_LENGTH) {
      const reason = `A list may have at most 2^32 rows, and this one has ${value}.`;
      value = new DeferredError(() => new QueryRangeError(reason, pathOf(row)));
    }
    // Values and failures wait their turn, so that the first failure is the same on every route.
    const isOutcome = steps.op === "yield" || value instanceof DeferredError;
    if (value === WAITING || (isOutcome && this.tasks.length > 0)) this.hold({ steps, row }, round);
    else if (value instanceof DeferredError) this.failure = value;
    else if (steps.op === "choose") this.step(steps.args[value ? 1 : 2], row, round);
    else if (steps.op === "loop") this.open(steps, row, Number(value), round);
    else this.values.push(value);
  }

  private open(loop: Loop, row: Row, length: number, round: Round): void {
    const parent = ownerOf(loop, row);
    const kept = parent.values.get(loop) as KeptRows | undefined;
    const isPaged = !!kept || !!row.isCut || length >= WORTH_PAGING;
    const isOutermost = !row.parent;
    if (isOutermost) round.progress.total += length;
    this.read({ loop, parent, from: 0, to: length, isOutermost, isPaged, kept }, round);
  }

  private read(span: Span, round: Round): void {
    const { loop, parent, to, kept } = span;
    const { pages, maxPages } = round;
    const isPaged = span.isPaged && maxPages > 0;
    let { from } = span;
    if (kept) {
      for (const row of kept.rows) this.step(loop.args[2], row, round);
      from = Math.min(kept.end, to);
    }
    while (!isPaged && from < to && !this.failure && round.held++ < MAX_HELD) {
      this.step(loop.args[2], newRow(parent, loop, from++), round);
    }
    if (span.isOutermost) this.report(from - span.from, round);
    while (from < to && !this.failure) {
      const hasRoom = isPaged && pages.length < maxPages && round.held < maxPages * MAX_HELD;
      const rows = round.pageSizes.get(loop)?.rows ?? FIRST_PAGE_ROWS;
      const end = hasRoom ? Math.min(to, from + rows) : to;
      const rest = { ...span, from, to: end, kept: undefined };
      if (hasRoom) pages.push(rest);
      this.hold(rest, round);
      from = end;
    }
  }
}
