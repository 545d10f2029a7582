// A gateway can part a request from its witness, but not from itself. So a filter is widened to match
// one log that is known to exist, the marker. A reply that has the marker is complete up to its block.
import type { WireLog } from "@ethin/jsonrpc";
import { throwIfAborted } from "@ethin/utils";
import type { BlockId, NodeAccess } from "../node.js";
import { choicesOf, type RangelessFilter } from "./filter.js";
import { askOnce } from "./readPage.js";

/** A log of the block's least busy contract, if the node gives one that `filter` can be widened for. */
export async function findMarker(
  node: NodeAccess,
  filter: RangelessFilter,
  { number, hash }: BlockId,
): Promise<WireLog | undefined> {
  // Many endpoints refuse a request for all the logs of a block.
  const reply = await askOnce(node, { topics: [] }, { from: number, to: number, hash }).catch(() =>
    throwIfAborted(node.signal),
  );
  const logs = reply?.logs ?? [];
  const counts = new Map<string, number>();
  for (const { address } of logs) counts.set(address, (counts.get(address) ?? 0) + 1);
  const countOf = ({ address }: WireLog) => counts.get(address) as number;
  return logs
    .filter(({ topics }) => topics.length >= filter.topics.length)
    .sort((a, b) => countOf(a) - countOf(b))[0];
}

/** The filter with the marker's address and topics added to its lists. */
export function withMarker(filter: RangelessFilter, marker: WireLog): RangelessFilter {
  const values = [marker.address, ...marker.topics].map((value) => value.toLowerCase());
  const [address, ...topics] = choicesOf(filter).map(
    (anyOf, i) => anyOf && [...new Set([...anyOf, values[i] as string])],
  );
  return { address, topics };
}
