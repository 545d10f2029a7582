import { blockAt, DateTooEarlyError } from "@ethin/jsonrpc";
import { DEFAULT_INTERVAL_MS, type Head } from "@ethin/jsonrpc/internal/head";
import { toNumber } from "../history/bounds.js";
import type { BlockOption, NodeAccess } from "../node.js";
import type { WatchPosition } from "./Deliveries.js";

/** When a watcher's loop began, and whether a request has failed since. */
interface Beginning {
  readonly at: number;
  readonly hasFailed: boolean;
}

/** The position of a watcher without a cursor. */
export async function findStart(
  node: NodeAccess,
  fromBlock: BlockOption | undefined,
  head: Head,
  beginning: Beginning,
): Promise<WatchPosition> {
  const given = fromBlock === undefined ? undefined : await toNumber(node, fromBlock);
  const start = given ?? (await headWhen(node, head, beginning)) + (fromBlock ? 0 : 1);
  return { start, next: start, blocks: [], isTrimmed: false };
}

/** The head when the loop began. If the node was away then, only the blocks' times can tell. */
async function headWhen(
  { provider, signal }: NodeAccess,
  head: Head,
  { at, hasFailed }: Beginning,
) {
  const waited = performance.now() - at;
  if (!hasFailed && waited < DEFAULT_INTERVAL_MS) return head.number;
  // The chain's clock may be ahead of ours. A block of the very second counts as a later one.
  const before = Math.max(Date.now(), 1000 * head.timestamp) - waited - 1000;
  if (1000 * head.timestamp <= before) return head.number;
  try {
    return Number(await blockAt(provider, new Date(before), { signal }));
  } catch (error) {
    if (error instanceof DateTooEarlyError) return 0;
    throw error;
  }
}
