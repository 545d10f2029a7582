import { type Eip1193Provider, requestPinned } from "@ethin/jsonrpc";
import { throwIfAborted } from "@ethin/utils";
import { createDecoder, type DecodedLog } from "../decoder.js";
import { toBlockOption } from "../node.js";
import {
  checkCount,
  checkHooks,
  type EventQuery,
  type EventSource,
  toConcurrency,
  toReorgDepth,
} from "../options.js";
import { RangeSize } from "../RangeSize.js";
import { select } from "../selection.js";
import { readBounds } from "./bounds.js";
import { readHistory } from "./pages.js";
import { assertArgsCanMatch } from "./sample.js";

/** Yields the decoded events of a range. `firstSize` is how many blocks the first request asks for. */
export async function* readEvents(
  provider: Eip1193Provider,
  query: EventSource & EventQuery,
  firstSize: number,
): AsyncGenerator<DecodedLog, void> {
  const { maxLag, onProgress, signal } = query;
  const selection = select(query);
  const fromBlock = toBlockOption("fromBlock", query.fromBlock ?? "earliest");
  const toBlock = toBlockOption("toBlock", query.toBlock ?? "latest");
  checkHooks({ onProgress });
  const scan = {
    filter: selection.filter,
    concurrency: toConcurrency(query.concurrency),
    size: new RangeSize(firstSize),
  };
  const tail = {
    maxReorgDepth: toReorgDepth(query.maxReorgDepth),
    maxLag: maxLag === undefined ? undefined : checkCount("maxLag", maxLag, 0),
  };
  const decoder = createDecoder(selection);
  const node = { provider, signal, ask: requestPinned };
  const bounds = await readBounds(node, fromBlock, toBlock);
  let events = 0;
  for await (const page of readHistory(node, scan, bounds, tail)) {
    for (const log of page.logs) {
      throwIfAborted(signal);
      const event = decoder.decode(log);
      if (!event) continue;
      events++;
      yield event;
    }
    const [fromBlock, toBlock] = [BigInt(bounds.from), BigInt(bounds.to)];
    await onProgress?.({ fromBlock, toBlock, blockNumber: BigInt(page.to), events });
  }
  decoder.assertFits();
  if (events === 0 && bounds.from <= bounds.to) await assertArgsCanMatch(node, selection, bounds);
  throwIfAborted(signal);
}
