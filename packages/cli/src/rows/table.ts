import type { Cell, Column } from "../output/format.js";
import type { Range } from "../shard.js";
import type { Answer, Grid } from "./grid.js";

/** What a command reads, and how it shows it. `Saved` is its summary as JSON. */
export interface Table<Value, Saved> {
  readonly grid: Grid<Value>;
  /** What messages call a row. */
  readonly noun: string;
  readonly columns: readonly Column[];
  cellsOf(answer: Answer<Value>): Cell[];
  /** Whether the row is not worth writing, unless it is a change. */
  isLeftOut?(answer: Answer<Value>): boolean;
  /** Starts a summary, or goes on with that of an earlier run. */
  summarize(saved: Saved | undefined): Summary<Value, Saved>;
}

export interface Summary<Value, Saved> {
  add(answers: readonly Answer<Value>[]): void;
  save(): Saved;
  failures(): number;
  /** Lines on what these rows of a single block hold. */
  describe?(range: Range): Iterable<string>;
}
