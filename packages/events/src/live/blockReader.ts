import { parseBlock, type WireBlock } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import { NodeBehindError } from "../errors.js";
import type { BlockRange } from "../logs/readPage.js";
import { type BlockId, findHeader, type NodeAccess, readHeight, readParent } from "../node.js";
import { type ChainReader, NO_PAUSE, UNTIL_NEXT_HEAD, type Watch } from "./reader.js";

/** The most blocks that are asked for together. */
const STRIDE = 32;

/** Reads the first stride of a range that has any block. */
async function readNextBlocks(
  node: NodeAccess,
  { from, to }: BlockRange,
  read: (number: number) => Promise<Head | undefined>,
) {
  for (let first = from; ; first += STRIDE) {
    const length = Math.min(to - first + 1, STRIDE);
    const replies = await Promise.allSettled(Array.from({ length }, (_, i) => read(first + i)));
    const isEmpty = replies.every((reply) => reply.status === "fulfilled" && !reply.value);
    // A backend that lags gives no blocks either, and has none further on.
    const next = first + STRIDE;
    if (!isEmpty || next > to || (await readHeight(node)) < next) return replies;
  }
}

/** Delivers every block, each linked to the one before by its parent's hash. */
export const blockReader = (
  { node, delivered }: Watch,
  withTransactions: boolean,
): ChainReader<object> => ({
  async *advance(head, target) {
    const first = delivered.next;
    const read = async (number: number) =>
      number === head.number && !withTransactions && head.wire.transactions
        ? head
        : findHeader(node, number, withTransactions);
    const replies = await readNextBlocks(node, { from: first, to: target }, read);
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
    if (delivered.next > target) return UNTIL_NEXT_HEAD;
    if (delivered.next === first) throw new NodeBehindError(first);
    return NO_PAUSE;
  },

  takeBack() {
    const { number, hash } = delivered.tip as BlockId;
    delivered.takeBack();
    return { removed: true, number: BigInt(number), hash: printAsHex(Hash.fromHex(hash)) };
  },
});
