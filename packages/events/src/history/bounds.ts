import { MethodNotFoundError, request, UnsupportedMethodError } from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";
import {
  type ChainHeader,
  findHeader,
  isUnanswered,
  type NodeAccess,
  readHeader,
  readHeight,
  type toBlockOption,
} from "../node.js";

export type BlockOption = ReturnType<typeof toBlockOption>;

/** The blocks to read, as numbers. */
export interface Bounds {
  readonly from: number;
  readonly to: number;
  /** The number of the newest block. */
  readonly height: number;
  /** Its header. A provider that has only `eth_blockNumber` and `eth_getLogs` gives none. */
  readonly head: ChainHeader | undefined;
  /** Whether the range ends at the head, and so ends earlier if the chain gets shorter. */
  readonly endsAtHead: boolean;
}

/** Faster than the chains in use, and the error that is allowed for in our clock. */
const FASTEST = { blocksPerSecond: 20, extraSeconds: 30 };

/** The most blocks that can have been mined after this one. A backend that lags has an old head. */
function mostBlocksSince(head: ChainHeader | undefined): number {
  const age = Math.abs(Date.now() / 1000 - (Number(head?.wire.timestamp) || 0));
  return FASTEST.blocksPerSecond * (age + FASTEST.extraSeconds);
}

async function findTag(
  node: NodeAccess,
  tag: "latest" | "earliest",
): Promise<ChainHeader | undefined> {
  try {
    return await findHeader({ ...node, ask: request }, tag);
  } catch (error) {
    if (error instanceof MethodNotFoundError || error instanceof UnsupportedMethodError) return;
    throw error;
  }
}

/** The number of a block option, or `undefined` for `latest`. */
export async function toNumber(node: NodeAccess, block: BlockOption): Promise<number | undefined> {
  if (typeof block === "number") return block;
  if (block === "latest") return undefined;
  if (block !== "earliest") return (await readHeader({ ...node, ask: request }, block)).number;
  const earliest = await findTag(node, block).catch((error) => {
    // A node that cannot name its oldest block is asked from 0, and says so if it lacks that.
    if (isUnanswered(error)) throw error;
  });
  return earliest?.number || 0;
}

export async function readBounds(
  node: NodeAccess,
  fromBlock: BlockOption,
  toBlock: BlockOption,
): Promise<Bounds> {
  const [latest, first, last] = await Promise.all([
    findTag(node, "latest"),
    toNumber(node, fromBlock),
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
