// Checks the logs of the newest blocks, where backends lag and chains fork.
import type { WireLog } from "@ethin/jsonrpc";
import { BlockLogs, isIn } from "../BlockLogs.js";
import { NodeBehindError } from "../errors.js";
import type { ChainHeader, LogPage, NodeAccess } from "../node.js";
import type { RangelessFilter } from "../selection.js";
import { blockOf } from "../tidy.js";
import { readAncestry } from "./ancestry.js";

const LAG = { seconds: 60, fewestBlocks: 8 };

/** How many blocks a backend may lag, judged by the pace of the chain between two headers. */
export function usualLag(older: ChainHeader, head: ChainHeader): number {
  const seconds = Number(head.wire.timestamp) - Number(older.wire.timestamp);
  const blocks = Math.ceil((LAG.seconds * (head.number - older.number)) / Math.max(seconds, 1));
  return Math.max(LAG.fewestBlocks, blocks || 0);
}

/** A reply is complete up to its last log. Later blocks may be missing, if its backend lags. */
const lastLogOf = ({ from, logs }: LogPage) => {
  const last = logs.at(-1);
  return last ? blockOf(last) : from - 1;
};

/** The blocks at which the check ends and begins. */
interface RecentBlocks {
  readonly top: ChainHeader;
  /** Backends are taken to have this block, until one is seen to lag. */
  readonly trusted: number;
  /** No header is read for this block or those before it. */
  readonly settled: number;
}

/**
 * Gives the logs of `pages`, with any that a lagging backend left out. Gives `undefined` unless all of
 * them are of the chain that ends in `top`.
 */
export async function completeRecent(
  node: NodeAccess,
  filter: RangelessFilter,
  pages: readonly LogPage[],
  { top, trusted, settled }: RecentBlocks,
): Promise<WireLog[] | undefined> {
  const firstOpen = Math.min(trusted, ...pages.map(({ head = trusted }) => head)) + 1;
  const starts = pages
    .filter(({ to }) => to >= firstOpen)
    .map((page) => Math.max(firstOpen, page.from, lastLogOf(page)));
  const first = Math.min(top.number, ...starts);
  const headers = await readAncestry(node, first, top);
  if (!headers) return undefined;
  const logs = pages.flatMap((page) => page.logs);
  const isOneChain = logs.every((log) => {
    const block = blockOf(log);
    return block < Math.max(first, firstOpen) || isIn(log, headers[block - first]);
  });
  if (!isOneChain) return undefined;

  const isInDoubt = ({ number }: ChainHeader) =>
    number >= firstOpen &&
    pages.some((page) => number > lastLogOf(page) && number <= page.to && number >= page.from);
  const blocks = new BlockLogs(node, filter);
  blocks.learnFrom(headers);
  const suspects = headers.filter((header) => isInDoubt(header) && blocks.mayHoldAny(header));
  const missed = (await Promise.all(suspects.map((header) => blocks.read(header)))).flat();
  const [oldest] = pages;
  const [firstMissed] = missed.map(blockOf);
  if (!oldest || firstMissed === undefined) return logs;
  // A backend that is seen to lag may do so by more than is usual.
  if (trusted > settled)
    return completeRecent(node, filter, pages, { top, trusted: settled, settled });
  // Unless its own head or one of its logs shows where it stood, it may lack settled blocks too.
  const isExplained = lastLogOf(oldest) >= settled || (oldest.head ?? Infinity) < firstMissed;
  if (firstMissed <= oldest.to && !isExplained) throw new NodeBehindError(firstMissed);
  return [...logs, ...missed].sort((a, b) => blockOf(a) - blockOf(b));
}
