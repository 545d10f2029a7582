import type { Head } from "@ethin/jsonrpc/internal/head";
import type { NodeAccess } from "../node.js";
import type { Deliveries } from "./Deliveries.js";

/** What a watcher reads with, which stays the same from one poll to the next. */
export interface Watch {
  readonly node: NodeAccess;
  readonly delivered: Deliveries;
  /** The usual pause between polls, in milliseconds. */
  readonly interval: number;
}

/** The milliseconds after which to poll again, even if no new head has come. */
export type Pause = number;
export const NO_PAUSE: Pause = 0;
export const UNTIL_NEXT_HEAD: Pause = Infinity;

/** Yielded in place of a value, at a point where `onProgress` may be told the watcher's place. */
export const CHECKPOINT = undefined;

export type Changes<Value, Result = void> = AsyncGenerator<Value | typeof CHECKPOINT, Result>;

/** Turns the chain into what a watcher yields. It records each value before it yields it. */
export interface ChainReader<Value> {
  /**
   * Delivers blocks up to `target`, or the first part of them. It throws a `NodeBehindError` if the
   * node seems not to have what was delivered.
   */
  advance(head: Head, target: number): Changes<Value, Pause>;
  /** Takes one step back, and gives what announces that, if anything does. */
  takeBack(): Promise<Value | undefined> | Value;
}
