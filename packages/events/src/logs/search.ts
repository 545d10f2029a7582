import type { WireLog } from "@ethin/jsonrpc";
import type { NodeAccess } from "../node.js";
import type { RangelessFilter } from "./filter.js";
import type { LogPage } from "./readPage.js";
import { type Scan, type ScanRange, scan } from "./scan.js";

/** A scan whose filter may grow with what it finds, as that for a factory's children does. */
export interface Search extends Omit<Scan, "filter"> {
  /** Gives the same object until the filter changes. */
  filter(): RangelessFilter;
  learn?(logs: readonly WireLog[]): void;
}

/** Yields the pages of a range in order. A page that makes the filter grow is read again. */
export async function* searchLogs(
  node: NodeAccess,
  search: Search,
  range: ScanRange,
): AsyncGenerator<LogPage, void> {
  for (let { from } = range; from <= range.to; ) {
    const filter = search.filter();
    for await (const page of scan(node, { ...search, filter }, { ...range, from })) {
      search.learn?.(page.logs);
      if (search.filter() !== filter) break;
      from = page.to + 1;
      yield page;
    }
  }
}
