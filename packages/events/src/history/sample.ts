import type { Eip1193Provider } from "@ethin/jsonrpc";
import { request } from "@ethin/jsonrpc";
import { createDecoder } from "../decoder.js";
import { type Node, readPage } from "../node.js";
import type { Selection } from "../selection.js";
import type { Bounds } from "./bounds.js";

/** The newest blocks that are looked at, in turn. A busy contract shows itself in the first few. */
const SPANS = [16, 1000, Infinity];

/** The events that were seen to fit their contract, so that a poller pays for one sample only. */
const fitting = /* @__PURE__ */ new WeakMap<Eip1193Provider, Set<string>>();

/**
 * A filter by `args` finds nothing if the contract does not index those parameters. This looks at
 * some logs of the event without that filter, and throws if the ABI reads none of them.
 */
export async function assertArgsCanMatch(node: Node, selection: Selection, bounds: Bounds) {
  const { address, topics = [] } = selection.filter;
  const { named } = selection;
  if (typeof address !== "string" || named?.anonymous || !topics.slice(1).some(Boolean)) return;
  const filter = { address, topics: topics.slice(0, 1) };
  const key = JSON.stringify([address, named]);
  const known = fitting.get(node.provider) ?? new Set();
  const { to } = bounds;
  for (const span of known.has(key) ? [] : SPANS) {
    const from = Math.max(bounds.from, to - span + 1);
    // A sample that fails must not fail the caller's query.
    const page = await readPage({ ...node, ask: request }, filter, { from, to }).catch(() => {});
    if (page?.logs.length) {
      const decoder = createDecoder({ ...selection, onUndecodable() {} });
      page.logs.some((log) => decoder.decode(log));
      decoder.assertFits();
      fitting.set(node.provider, known.add(key));
    }
    if (!page || page.logs.length > 0 || from === bounds.from) return;
  }
}
