import type { PageSize } from "@ethin/engine";
import type { Loop, Node } from "../graph/node.js";
import type { Row, Span } from "./rows.js";

/** A `read`, `nativeBalance` or `hasCode` whose arguments are known. */
export interface WantedRead {
  readonly node: Node;
  readonly row: Row;
  readonly args: readonly unknown[];
}

/** What one walk over the query found to be missing. It is all asked for at once. */
export interface Round {
  readonly reads: WantedRead[];
  readonly pages: Span[];
  /** The most pages to ask for: 0 when the node runs no programs. */
  readonly maxPages: number;
  /** How many rows of a loop are likely to fill a page. */
  readonly pageSizes: ReadonlyMap<Loop, PageSize>;
  /** Rows of the outermost lists. It outlives the round. */
  readonly progress: { completed: number; total: number };
  /** The rows that were started, or that wait in memory. */
  held: number;
}
