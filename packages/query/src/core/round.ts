import type { Decoding } from "@ethin/abi/internal/decoding";
import type { PageSize, Run } from "@ethin/engine";
import type { Node } from "./node.js";
import type { Row, Span, Wait } from "./rows.js";

/** A read of the chain whose arguments are known. */
export interface WantedRead {
  readonly node: Node;
  readonly row: Row;
  readonly args: readonly unknown[];
}

/** Gives the value of each read, or its `DeferredError`. */
export type Fetch = (
  run: Run,
  reads: readonly WantedRead[],
  decoding: Decoding,
) => Promise<readonly unknown[]>;

/** What one walk over the query found to be missing. It is all asked for at once. */
export interface Round {
  readonly reads: WantedRead[];
  readonly pages: Span[];
  /** The most pages to ask for: 0 when the node runs no programs. */
  readonly maxPages: number;
  /** The loops that the program can start in, by their numbers. */
  readonly entries: ReadonlyMap<Node, unknown>;
  /** How many rows of a loop are likely to fill a page. */
  readonly pageSizes: ReadonlyMap<Node, PageSize>;
  /** Rows of the outermost lists. It outlives the round. */
  readonly progress: { completed: number; total: number };
  readonly decoding: Decoding;
  readonly wait: Wait;
  /** The rows that were started, or that wait in memory. */
  held: number;
}
