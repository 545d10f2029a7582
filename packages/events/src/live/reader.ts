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

/** Values, and `undefined` wherever progress may be reported. */
export type Changes<Value, Result = void> = AsyncGenerator<Value | undefined, Result>;

/** Turns the chain into what a watcher yields. It records each value before it yields it. */
export interface ChainReader<Value> {
  /**
   * Delivers blocks up to `target`, or the first part of them. It gives the milliseconds after which
   * to go on even without a new head. It throws a `NodeBehindError` if the node seems not to have
   * what was delivered.
   */
  advance(head: Head, target: number): Changes<Value, number>;
  /** Takes one step back, and gives what announces that, if anything does. */
  takeBack(): Promise<Value | undefined> | Value;
}
