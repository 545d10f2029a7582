import { evaluate } from "../core/evaluate.js";
import type { ListReader } from "../core/ListReader.js";
import { typeOf } from "../core/node.js";
import type { Round } from "../core/round.js";
import { isUnusable, type KeptRows, newRow, type Row, type Span, WAITING } from "../core/rows.js";
import { fits } from "../core/words.js";
import { type Carried, carriedBy, indexOf, stepsOf } from "./loop.js";
import { askForPage, MAX_HELD } from "./readRows.js";
import { roleOf } from "./variables.js";

/** The client's way through a loop in which each row needs the variables that the one before has left. */
export class Pass {
  readonly #span: Span;
  readonly #reader: ListReader;
  readonly #carried: readonly Carried[];
  #state: readonly unknown[];
  /** The position of the next row to start. */
  #position = 0;
  /** The row whose steps have been taken, and whose variables' next values are still to come. */
  #row: Row | undefined;
  /** Rows that were started ahead of their turn, for the reads that need no variable. */
  readonly #ahead = new Map<number, Row>();
  #areAheadReading = false;
  #isPaged: boolean;
  #reported = 0;

  constructor(span: Span, firsts: readonly unknown[], reader: ListReader) {
    this.#span = span;
    this.#reader = reader;
    this.#carried = carriedBy(span.loop);
    this.#state = firsts;
    this.#isPaged = span.isPaged;
  }

  /** Takes in what a page has found, and goes on as far as the round allows. */
  advance(round: Round, page?: Span): void {
    if (page?.kept) this.#takePage(page.kept, page.to, round);
    // Where the node gives up at once, a page for each row would only double the requests.
    const gaveUpAtOnce = page?.start && page.kept?.isHalted && page.kept.end <= page.from + 1;
    if (page?.isPaged === false || gaveUpAtOnce) this.#isPaged = false;
    this.#readOn(round);
    if (!this.#span.isOutermost) return;
    // How many rows there are is known only at the end.
    round.progress.total += this.#position - this.#reported;
    this.#reader.report(this.#position - this.#reported, round);
    this.#reported = this.#position;
  }

  #takePage(kept: KeptRows, end: number, round: Round): void {
    this.#state = kept.state;
    for (const row of kept.rows) {
      if (row.isCounted) this.#reader.step(stepsOf(this.#span.loop), row, round);
      else this.#start(row, round);
    }
    this.#position = Math.min(kept.end, end);
  }

  #start(row: Row, round: Round): void {
    for (const [i, { variable }] of this.#carried.entries())
      row.values.set(variable, this.#state[i]);
    this.#row = row;
    this.#reader.step(stepsOf(this.#span.loop), row, round);
  }

  #readOn(round: Round): void {
    const { loop, parent, to } = this.#span;
    const reader = this.#reader;
    const resume = (later: Round) => this.advance(later);
    while (!reader.failure) {
      if (this.#row) {
        const next = this.#nextState(this.#row, round);
        if (next === WAITING && !(this.#isPaged && round.maxPages > 0)) this.#lookAhead(round);
        if (!reader.accepts(next, resume, round)) return;
        this.#state = next as unknown[];
        this.#row = undefined;
      }
      if (this.#position >= to || this.#carried.some((_, i) => this.#stopsAt(i, this.#state[i]))) {
        for (const [i, { variable }] of this.#carried.entries()) {
          parent.values.set(variable, this.#state[i]);
        }
        return;
      }
      if (this.#askForPage(round)) return;
      if (round.held++ >= 2 * MAX_HELD) {
        reader.hold(resume, round);
        return;
      }
      const position = this.#position++;
      this.#start(this.#ahead.get(position) ?? newRow(parent, indexOf(loop), position), round);
      this.#ahead.delete(position);
    }
  }

  #stopsAt(i: number, value: unknown): boolean {
    return !!roleOf((this.#carried[i] as Carried).variable).stops && !Number(value);
  }

  /** The variables after a row, from the last to the first as on the node, or what keeps them back. */
  #nextState(row: Row, round: Round): unknown {
    const state = [...this.#state];
    let unusable: unknown;
    for (const [i, { variable, next }] of [...this.#carried.entries()].reverse()) {
      state[i] = evaluate(next, row, round);
      if (isUnusable(state[i])) unusable ??= state[i];
      const mayStop = unusable ? roleOf(variable).stops : this.#stopsAt(i, state[i]);
      if (mayStop) break;
    }
    return unusable ?? state;
  }

  /** Whether the rest has been left to a page, of this round or of a later one. */
  #askForPage(round: Round): boolean {
    if (!this.#isPaged || round.maxPages === 0) return false;
    const start = new Map(this.#carried.map(({ variable }, i) => [variable, this.#state[i]]));
    if (![...start].every(([variable, value]) => fits(typeOf(variable), value))) return false;
    const page = askForPage({ ...this.#span, from: this.#position, kept: undefined, start }, round);
    this.#reader.hold((later) => this.advance(later, page), round);
    return true;
  }

  /** Starts the reads of later rows, so that a long fold does not take a round for each. */
  #lookAhead(round: Round): void {
    const { loop, parent, to } = this.#span;
    if (this.#ahead.size === 0) {
      const end = Math.min(to, this.#position + this.#rowsWanted());
      for (let at = this.#position; at < end && round.held++ < MAX_HELD; at++) {
        this.#ahead.set(at, newRow(parent, indexOf(loop), at));
      }
      this.#areAheadReading = true;
    }
    if (!this.#areAheadReading) return;
    const asked = round.reads.length + round.pages.length;
    for (const row of this.#ahead.values()) this.#nextState(row, round);
    this.#areAheadReading = round.reads.length + round.pages.length > asked;
  }

  /** A walk cannot look ahead. A `take` looks as far as it may need, or as it has already come. */
  #rowsWanted(): number {
    const limits = this.#carried.map(({ variable }, i) => {
      const { stops, countsDown } = roleOf(variable);
      if (countsDown) return Math.max(Number(this.#state[i]), this.#position) - 1;
      return stops ? 0 : Infinity;
    });
    return Math.min(...limits);
  }
}
