import type { ContractCall } from "@ethin/contract";
import type { Address } from "@ethin/primitives/Address";
import type { Range } from "../shard.js";
import type { ChainReading } from "./reading.js";

/** The rows of one block: each list of arguments for the first target, then for the next. */
export interface Grid<Value = unknown> {
  readonly size: number;
  /** The rows of one target. Where it is `size`, rows are read in their own order. */
  readonly width: number;
  callAt(row: number): ContractCall;
  /** What its multicalls need, beside the block. */
  readonly options: CallOptions;
  /** Whether one row could change the answer of another, so that each must be undone. */
  readonly mayWrite?: boolean;
  /** Reads a range, for a grid whose rows are not all best read by multicalls. */
  readonly read?: ((spec: GridRead<Value>, range: Range) => Batches<Value>) | undefined;
}

interface CallOptions {
  readonly from?: Address | undefined;
  readonly deployless?: boolean;
}

/** One reading of a grid, at one block. */
export interface GridRead<Value = unknown> {
  readonly reading: ChainReading;
  readonly grid: Grid<Value>;
  /** Told how many more rows have arrived, which can be well before they are handed on. */
  onRead(count: number): void;
}

export interface Answer<Value = unknown> {
  /** The row's place in the grid. */
  readonly row: number;
  readonly value: Value | undefined;
  /** Why there is no value. */
  readonly error: string | undefined;
}

/** Some rows in order. Every row before `end` has now been read, whether or not it was kept. */
export interface Batch<Value = unknown> {
  readonly answers: readonly Answer<Value>[];
  readonly end: number;
}

export type Batches<Value> = AsyncGenerator<Batch<Value>>;

/** The most rows in a batch. */
export const BATCH_SIZE = 1000;
