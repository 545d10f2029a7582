import { recordOf } from "@ethin/jsonrpc/internal/node";
import { type ChainHeader, type NodeAccess, readHeader } from "../node.js";

/** How many headers are kept for each provider. */
const KEPT = 64;

/** The headers of earlier queries. One is believed only if it links to a header that was just read. */
const keptHeaders = () => new Map<number, ChainHeader>();

/**
 * The headers from block `first` to `top`, or `undefined` if the node's chain no longer ends in `top`.
 * Only the top, and those that no earlier query has read, cost a call.
 */
export async function readAncestry(
  node: NodeAccess,
  first: number,
  top: ChainHeader,
): Promise<ChainHeader[] | undefined> {
  const known = recordOf(node.provider, keptHeaders);
  const numbers = Array.from({ length: top.number - first + 1 }, (_, i) => first + i);
  const headers = await Promise.all(
    numbers.map((number) => (number < top.number && known.get(number)) || readHeader(node, number)),
  );
  if (!headers.every(({ hash }, i) => hash === (headers[i + 1]?.parentHash ?? top.hash))) {
    known.clear();
    return undefined;
  }
  for (const header of headers) known.set(header.number, header);
  for (const number of [...known.keys()].slice(0, -KEPT)) known.delete(number);
  return headers;
}
