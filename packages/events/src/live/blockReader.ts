import { parseBlock, type WireBlock } from "@ethin/jsonrpc";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import { NodeBehindError } from "../errors.js";
import { type BlockId, findHeader, readParent } from "../node.js";
import type { ChainReader, Watch } from "./reader.js";

/** The most blocks that are asked for together. */
const STRIDE = 32;

/** Delivers every block, each linked to the one before by its parent's hash. */
export const blockReader = (
  { node, delivered }: Watch,
  withTransactions: boolean,
): ChainReader<object> => ({
  async *advance(head, target) {
    const first = delivered.next;
    const length = Math.min(target - first + 1, STRIDE);
    const isHeadWhole = !withTransactions && head.wire.transactions !== undefined;
    const replies = await Promise.allSettled(
      Array.from({ length }, (_, i) =>
        first + i === head.number && isHeadWhole
          ? head
          : findHeader(node, first + i, withTransactions),
      ),
    );
    for (const reply of replies) {
      if (reply.status === "rejected") throw reply.reason;
      // The height may have no block. The next block's parent shows whether that is so.
      const header = reply.value;
      if (!header) continue;
      const { tip, next } = delivered;
      const follows = tip
        ? header.parentHash === tip.hash
        : header.number === next || (await readParent(node, header)).number < next;
      if (!follows) throw new NodeBehindError(next);
      const block = { ...parseBlock(header.wire as WireBlock), removed: false };
      delivered.pass(header);
      yield block;
    }
    if (delivered.next > target) return Infinity;
    if (delivered.next === first) throw new NodeBehindError(first);
    return 0;
  },

  takeBack() {
    const { number, hash } = delivered.tip as BlockId;
    delivered.takeBack();
    return { removed: true, number: BigInt(number), hash: printAsHex(Hash.fromHex(hash)) };
  },
});
