import { RangeSize } from "../logs/RangeSize.js";
import type { Search } from "../logs/search.js";
import type { NodeAccess } from "../node.js";
import type { Children } from "../selection/Children.js";
import type { CheckedSelection } from "../selection/select.js";
import { type Bounds, readChainStart } from "./bounds.js";
import { readHistory, type Tail } from "./pages.js";

/** The search for a selection's logs. `firstSize` is how many blocks its first request asks for. */
export const searchFor = (
  { filter, concurrency }: CheckedSelection,
  children: Children | undefined,
  firstSize: number,
): Search => ({
  concurrency,
  size: new RangeSize(firstSize),
  filter: () => children?.filter ?? filter,
  learn: (logs) => children?.widenFor(logs),
});

/**
 * Finds the children that were named before a reading begins, from `bounds.from` on, or else from
 * the factory's first block. `onPage` is told the first block that is still to be read.
 */
export async function readEarlierChildren(
  node: NodeAccess,
  children: Children,
  bounds: Pick<Bounds, "to" | "height" | "head"> & { readonly from?: number | undefined },
  options: Tail & { readonly concurrency: number; onPage?(next: number): void },
): Promise<void> {
  const { filter, fromBlock } = children.factory;
  if (bounds.to < 0) return;
  const from = bounds.from ?? fromBlock ?? (await readChainStart(node));
  const { concurrency } = options;
  const search = { concurrency, size: new RangeSize(Infinity), filter: () => filter };
  const pages = readHistory(node, search, { ...bounds, from, endsAtHead: false }, options);
  for await (const { logs, to } of pages) {
    children.widenFor(logs);
    children.add(logs);
    options.onPage?.(to + 1);
  }
}
