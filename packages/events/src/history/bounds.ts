import { MethodNotFoundError, UnsupportedMethodError } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { policyFor } from "@ethin/jsonrpc/internal/node";
import { InvalidOptionError, throwIfAborted } from "@ethin/utils";
import { PrunedHistoryError } from "../errors.js";
import {
  type BlockOption,
  findHeader,
  impatient,
  type NodeAccess,
  readHeader,
  readHeight,
} from "../node.js";

/** The blocks to read, as numbers. */
export interface Bounds {
  readonly from: number;
  readonly to: number;
  /** The number of the newest block. */
  readonly height: number;
  /** Its header. A provider that has only `eth_blockNumber` and `eth_getLogs` gives none. */
  readonly head: Head | undefined;
  /** Whether the range ends at the head, and so ends earlier if the chain gets shorter. */
  readonly endsAtHead: boolean;
}

/** A block rate above that of any chain in use, and how far our clock may be off. */
export const FASTEST = { blocksPerSecond: 20, extraSeconds: 30 };

/** The most blocks that can have been mined after this one. A backend that lags has an old head. */
function mostBlocksSince(head: Head | undefined): number {
  const age = Math.abs(Date.now() / 1000 - (head?.timestamp ?? 0));
  return FASTEST.blocksPerSecond * (age + FASTEST.extraSeconds);
}

async function findTag(node: NodeAccess, tag: "latest" | "earliest"): Promise<Head | undefined> {
  try {
    return await findHeader(impatient(node), tag);
  } catch (error) {
    if (error instanceof MethodNotFoundError || error instanceof UnsupportedMethodError) return;
    throw error;
  }
}

/** The number of a block option, or `undefined` for `latest`. */
export async function toNumber(node: NodeAccess, block: BlockOption): Promise<number | undefined> {
  if (typeof block === "number") return block;
  if (block === "latest") return undefined;
  if (block !== "earliest") return (await readHeader(impatient(node), block)).number;
  const earliest = await findTag(node, block).catch((error) => {
    // A node that cannot name its oldest block is asked from 0, and says so if it lacks that.
    throwIfAborted(node.signal);
    if (policyFor(error, "eth_blockNumber").isUnanswered) throw error;
  });
  return earliest?.number || 0;
}

/** The first block of the chain, which the node must still have. Some chains count from 1. */
export async function readChainStart(node: NodeAccess): Promise<number> {
  const earliest = (await toNumber(node, "earliest")) as number;
  if (earliest > 1) throw new PrunedHistoryError(earliest);
  return earliest;
}

export async function readBounds(
  node: NodeAccess,
  fromBlock: BlockOption | undefined,
  toBlock: BlockOption,
): Promise<Bounds> {
  const [latest, first, last] = await Promise.all([
    findTag(node, "latest"),
    fromBlock === undefined ? readChainStart(node) : toNumber(node, fromBlock),
    toNumber(node, toBlock),
  ]);
  const known = latest?.number ?? (await readHeight(node));
  const [from, to] = [first ?? known, last ?? known];
  // A poller that asks from the block after the head has simply found nothing yet.
  if (from > to && typeof toBlock === "number") {
    throw new InvalidOptionError("fromBlock", BigInt(from), `at most toBlock, ${to}`);
  }
  // A block that no backend can have yet stands for "everything so far".
  if (last === undefined || to - known > mostBlocksSince(latest)) {
    return { from, to: known, head: latest, height: known, endsAtHead: true };
  }
  // The caller may have heard of a block from a backend that is ahead of this one.
  const head = latest && to > known ? await readHeader(node, to) : latest;
  return { from, to, head, height: Math.max(known, to), endsAtHead: false };
}
