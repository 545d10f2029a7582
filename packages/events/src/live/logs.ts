import type { WireLog } from "@ethin/jsonrpc";
import { BlockLogs, isIn } from "../BlockLogs.js";
import type { DecodedLog, LogDecoder } from "../decoder.js";
import { ReorganizationError } from "../errors.js";
import type { ChainHeader, NodeAccess } from "../node.js";
import { type Scan, scan } from "../scan.js";
import { blockOf, byBlock } from "../tidy.js";
import type { Deliverer } from "./look.js";
import type { Trail } from "./Trail.js";

/** Up to this many blocks are each asked for by hash, which does not rely on their blooms. */
const FEW_BLOCKS = 4;

/** Delivers the logs of blocks, and takes them back. */
export function logDeliverer(
  node: NodeAccess,
  options: Scan,
  decoder: LogDecoder,
): Deliverer<DecodedLog> {
  const byHash = new BlockLogs(node, options.filter);

  function* deliver(trail: Trail, number: number, hash: string, logs: readonly WireLog[]) {
    const begun = trail.at(number);
    if (begun && begun.hash !== hash) throw new ReorganizationError(number);
    for (let count = (begun?.count ?? 0) + 1; count <= logs.length; count++) {
      const event = decoder.decode(logs[count - 1] as WireLog);
      trail.add({ number, hash, logs, count });
      if (event) yield event;
    }
    if (trail.next <= number) trail.add({ number, hash, logs, count: logs.length });
  }

  /** The logs of those blocks for which a range request is known to have given all of them. */
  async function readAsRange(headers: readonly ChainHeader[]) {
    const from = (headers[0] as ChainHeader).number;
    const known = new Map<number, readonly WireLog[]>();
    for await (const page of scan(node, options, { from, to: from + headers.length - 1 })) {
      const last = page.logs.at(-1);
      if (!last || !page.logs.every((log) => isIn(log, headers[blockOf(log) - from]))) continue;
      // The backend had this chain up to the block of its last log, and perhaps no further.
      const blocks = byBlock(page.logs);
      for (let n = page.from; n <= blockOf(last); n++) known.set(n, blocks.get(n) ?? []);
    }
    return known;
  }

  return {
    async *add(trail, headers) {
      byHash.learnFrom(headers);
      const known = headers.length > FEW_BLOCKS ? await readAsRange(headers) : undefined;
      const reads = headers.map(async (header) => {
        const logs = known?.get(header.number);
        if (logs || (known && !byHash.mayHoldAny(header))) return logs ?? [];
        return byHash.read(header);
      });
      // Only the first failure is met below.
      void Promise.allSettled(reads);
      for (const [i, { number, hash }] of headers.entries()) {
        yield* deliver(trail, number, hash, await (reads[i] as (typeof reads)[0]));
      }
    },

    async *readHistory(trail, to) {
      for await (const page of scan(node, options, { from: trail.next, to, settled: to })) {
        for (const [number, logs] of byBlock(page.logs)) {
          yield* deliver(trail, number, `${logs[0]?.blockHash}`.toLowerCase(), logs);
        }
        trail.update({ next: page.to + 1 });
        yield undefined;
      }
    },

    takeBack(trail) {
      const log = trail.tip?.logs[trail.tip.count - 1];
      trail.takeBack();
      return log && decoder.decode(log, true);
    },
  };
}
