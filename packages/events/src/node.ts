// The requests that events are read with. Block numbers are plain numbers inside this folder.
import {
  BlockNotFoundError,
  type BlockNumberOrTag,
  classifyFailure,
  type Eip1193Provider,
  encodeBlockParameter,
  isLogRangeError,
  type request,
  type WireBlock,
  type WireLog,
} from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";
import { NodeBehindError } from "./errors.js";
import type { RangelessFilter } from "./selection.js";
import { tidy } from "./tidy.js";

/** A provider, and the way to ask it. */
export interface NodeAccess {
  readonly provider: Eip1193Provider;
  readonly signal: AbortSignal | undefined;
  /** `requestPinned` to wait for a lagging backend, or `request` where the caller looks again itself. */
  readonly ask: typeof request;
}

/** A block's place in the chain, and the block as the node sent it. */
export interface ChainHeader {
  readonly number: number;
  readonly hash: string;
  readonly parentHash: string;
  readonly wire: WireBlock;
}

/** The logs of a block range, in order. */
export interface LogPage {
  readonly from: number;
  readonly to: number;
  readonly logs: readonly WireLog[];
  /** The head of the backend that answered, where that was asked. */
  readonly head?: number | undefined;
}

type HeaderTag = "latest" | "earliest" | "safe" | "finalized";

const toQuantity = (block: number) => `0x${block.toString(16)}`;

export const isNotReady = (error: unknown) =>
  error instanceof NodeBehindError || classifyFailure(error, "eth_getLogs") === "block-not-ready";

/** True when the failure says nothing about the request: the node was away, or asked to wait. */
export const isUnanswered = (error: unknown) =>
  ["no-answer", "rate-limit"].includes(classifyFailure(error, "eth_blockNumber"));

/** Checks a block option. `pending` has no logs yet, so it counts as `latest`. */
export function toBlockOption(option: string, block: BlockNumberOrTag): number | HeaderTag {
  const wire = encodeBlockParameter(block);
  const value = typeof wire === "string" ? wire : Object(wire).blockNumber;
  if (!value || value.length === 66) {
    throw new InvalidOptionError(option, "a hash", "a number or a tag");
  }
  if (value === "pending") return "latest";
  return value.startsWith("0x") ? Number(value) : value;
}

/** Gives `undefined` for a block that the node does not have. */
export async function findHeader(
  { provider, signal, ask }: NodeAccess,
  block: number | HeaderTag,
  withTransactions = false,
): Promise<ChainHeader | undefined> {
  const params = [typeof block === "number" ? toQuantity(block) : block, withTransactions];
  try {
    const query = { method: "eth_getBlockByNumber", params };
    const wire = await ask<WireBlock | null>(provider, query, { signal });
    // Some chains show the block that is being built, with no hash or one of zeros.
    if (!wire?.hash || /^0x0+$/.test(wire.hash)) return undefined;
    const [hash, parentHash] = [wire.hash.toLowerCase(), wire.parentHash?.toLowerCase()];
    return { number: Number(wire.number), hash, parentHash, wire };
  } catch (error) {
    if (isNotReady(error)) return undefined;
    throw error;
  }
}

export async function readHeader(
  node: NodeAccess,
  block: number | HeaderTag,
): Promise<ChainHeader> {
  const header = await findHeader(node, block);
  if (header) return header;
  throw typeof block === "number" ? new NodeBehindError(block) : new BlockNotFoundError(block);
}

export async function readHeight({ provider, signal, ask }: NodeAccess): Promise<number> {
  return Number(await ask(provider, { method: "eth_blockNumber", params: [] }, { signal }));
}

/**
 * One `eth_getLogs`, for a range or for the block with a hash. `withHead` puts `eth_blockNumber`
 * ahead of it in the same batch, which most load balancers give to one backend.
 */
export async function readPage(
  node: NodeAccess,
  filter: RangelessFilter,
  { from, to, hash }: { from: number; to: number; hash?: string },
  withHead = false,
): Promise<LogPage> {
  const { provider, signal, ask } = node;
  const blocks = hash
    ? { blockHash: hash }
    : { fromBlock: toQuantity(from), toBlock: toQuantity(to) };
  const query = { method: "eth_getLogs", params: [{ ...filter, ...blocks }] };
  // A node runs a batch one call after another, and its limits on time and size apply to the whole.
  const batch = withHead || from === to;
  // A range that stalls is better split than sent again.
  const retry =
    from < to ? { shouldRetry: (error: unknown) => !isLogRangeError(error) } : undefined;
  const [head, reply] = await Promise.all([
    withHead ? readHeight(node) : undefined,
    ask(provider, query, { signal, batch, retry }),
  ]);
  return { from, to, head, logs: tidy(reply, from, to) };
}
