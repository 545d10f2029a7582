import type { Node } from "./node.js";
import type { Round } from "./round.js";
import { DeferredError, type Row, WAITING } from "./rows.js";

/** What is left to do for some rows. It holds itself again if it has to wait. */
type Task = (round: Round) => void;

/** A list being read. It holds the tasks that are left, in the order of the rows they will yield. */
export class ListReader {
  /** The values yielded so far. A stream takes them away. */
  readonly values: unknown[] = [];
  failure: DeferredError | undefined;
  #tasks: Task[];
  #round: Round | undefined;

  constructor(steps: Node, row: Row) {
    this.#tasks = [(round) => this.step(steps, row, round)];
  }

  /** Does all that can be done without a request. It gives the values, a `DeferredError` or `WAITING`. */
  advance(round: Round): unknown {
    if (round !== this.#round && this.#tasks.length > 0) {
      const tasks = this.#tasks;
      this.#round = round;
      this.#tasks = [];
      for (const task of tasks) if (!this.failure) task(round);
      // A finished list may be kept for long, and must not keep the round's rows with it.
      if (this.#tasks.length === 0) this.#round = undefined;
    }
    return this.failure ?? (this.#tasks.length > 0 ? WAITING : this.values);
  }

  step(steps: Node, row: Row, round: Round): void {
    if (!this.failure) steps.op.step?.(steps, row, this, round);
  }

  hold(task: Task, round: Round): void {
    this.#tasks.push(task);
    round.held++;
  }

  /**
   * Whether a step can go on with `value`. If it has to wait, `retry` is held. Failures wait their turn,
   * so that the first is the same on every route, and so does a value that `isOrdered`.
   */
  accepts(value: unknown, retry: Task, round: Round, isOrdered = false): boolean {
    const hasFailed = value instanceof DeferredError;
    const isEarly = (isOrdered || hasFailed) && this.#tasks.length > 0;
    if (value === WAITING || isEarly) this.hold(retry, round);
    else if (hasFailed) this.failure = value;
    else return true;
    return false;
  }

  /** Counts some rows as done, once those before them are. */
  report(count: number, round: Round): void {
    if (this.#tasks.length > 0) this.#tasks.push((later) => this.report(count, later));
    else if (!this.failure) round.progress.completed += count;
  }
}
