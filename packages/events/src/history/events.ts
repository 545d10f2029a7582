import { refuseOptions } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { throwIfAborted } from "@ethin/utils";
import { ReorganizationError } from "../errors.js";
import { type NodeAccess, readHeader, readHeaderUpTo, toBlockOption } from "../node.js";
import {
  checkCount,
  checkHooks,
  type EventQuery,
  type EventSource,
  toReorgDepth,
  type Untyped,
} from "../options.js";
import { Children } from "../selection/Children.js";
import { createDecoder } from "../selection/decoder.js";
import { readDetails } from "../selection/details.js";
import { select } from "../selection/select.js";
import { type Bounds, readBounds } from "./bounds.js";
import { readEarlierChildren, searchFor } from "./children.js";
import { readHistory } from "./pages.js";
import { assertArgsCanMatch } from "./sample.js";

/** Yields the decoded events of a range. `firstSize` is how many blocks the first request asks for. */
export async function* readEvents(
  provider: Eip1193Provider,
  query: EventSource & Untyped<EventQuery>,
  firstSize: number,
): AsyncGenerator<object, void> {
  const { onProgress, signal } = query;
  const selection = select(query);
  const { factory, concurrency } = selection;
  const { fromBlock, toBlock, tail } = readOptions(query);
  const decoder = createDecoder(selection);
  const node = { provider, signal, isPatient: true };
  const bounds = await readBounds(node, fromBlock ?? factory?.fromBlock, toBlock);

  const children = factory && new Children(factory, selection.filter);
  const hasEarlier = children && fromBlock !== undefined && bounds.from <= bounds.to;
  const assertChildrenStand = hasEarlier ? await pinStart(node, bounds) : undefined;
  if (hasEarlier) {
    const earlier = { ...bounds, from: undefined, to: bounds.from - 1 };
    await readEarlierChildren(node, children, earlier, { ...tail, concurrency });
  }

  let events = 0;
  const search = searchFor(selection, children, firstSize);
  for await (const page of readHistory(node, search, bounds, tail)) {
    children?.add(page.logs);
    const wanted = children ? page.logs.filter((log) => children.isWanted(log)) : page.logs;
    for await (const logs of readDetails(node, selection, wanted)) {
      for (const log of logs) {
        throwIfAborted(signal);
        const event = decoder.decode(log);
        if (!event) continue;
        events++;
        yield event;
      }
    }
    const [fromBlock, toBlock] = [BigInt(bounds.from), BigInt(bounds.to)];
    await onProgress?.({ fromBlock, toBlock, blockNumber: BigInt(page.to), events });
  }
  await assertChildrenStand?.();
  decoder.assertFits();
  if (events === 0 && bounds.from <= bounds.to) await assertArgsCanMatch(node, selection, bounds);
  throwIfAborted(signal);
}

/** Gives a check that the blocks before the range, which name its first children, still stand. */
async function pinStart(node: NodeAccess, { from, head }: Bounds) {
  if (!head || from === 0) return undefined;
  const { number, hash } = await readHeaderUpTo(node, from - 1, head);
  return async () => {
    if ((await readHeader(node, number)).hash === hash) return;
    throw new ReorganizationError(number, "the factory's children may have changed with it");
  };
}

function readOptions(query: Untyped<EventQuery>) {
  const { fromBlock, maxLag, onProgress } = query;
  refuseOptions(
    query,
    ["cursor", "confirmations", "interval", "pollingInterval", "onError"],
    "left out, or given to watchEvents",
  );
  checkHooks({ onProgress });
  return {
    fromBlock: fromBlock == null ? undefined : toBlockOption("fromBlock", fromBlock),
    toBlock: toBlockOption("toBlock", query.toBlock ?? "latest"),
    tail: {
      maxReorgDepth: toReorgDepth(query.maxReorgDepth),
      maxLag: maxLag === undefined ? undefined : checkCount("maxLag", maxLag, 0),
    },
  };
}
