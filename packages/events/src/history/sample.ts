import { recordOf } from "@ethin/jsonrpc/internal/node";
import { askOnce } from "../logs/readPage.js";
import type { NodeAccess } from "../node.js";
import { createDecoder } from "../selection/decoder.js";
import type { CheckedSelection } from "../selection/select.js";
import type { Bounds } from "./bounds.js";

/** The newest blocks that are looked at, in turn. A busy contract shows itself in the first few. */
const SPANS = [16, 1000, Infinity];

/** The events that were seen to fit their contract, so that a poller pays for one sample only. */
const fittingEvents = () => new Set<string>();

/**
 * A filter by `args` finds nothing if the contract does not index those parameters. This looks at
 * some logs of the event without that filter, and throws if the ABI reads none of them.
 */
export async function assertArgsCanMatch(
  node: NodeAccess,
  selection: CheckedSelection,
  bounds: Bounds,
) {
  const { address, topics } = selection.filter;
  const { named } = selection;
  if (address?.length !== 1 || named?.anonymous || !topics.slice(1).some(Boolean)) return;
  const filter = { address, topics: topics.slice(0, 1) };
  const key = JSON.stringify([address, named]);
  const known = recordOf(node.provider, fittingEvents);
  const { to } = bounds;
  for (const span of known.has(key) ? [] : SPANS) {
    const from = Math.max(bounds.from, to - span + 1);
    // A sample that fails must not fail the caller's query.
    const page = await askOnce(node, filter, { from, to }).catch(() => {});
    if (page?.logs.length) {
      const decoder = createDecoder({ ...selection, onUndecodable() {} });
      page.logs.some((log) => decoder.decode(log));
      decoder.assertFits();
      known.add(key);
    }
    if (!page || page.logs.length > 0 || from === bounds.from) return;
  }
}
