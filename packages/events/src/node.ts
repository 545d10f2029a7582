// How headers are read. Block numbers are plain numbers inside this package.
import {
  BlockNotFoundError,
  type BlockNumberOrTag,
  type Eip1193Provider,
  encodeBlockParameter,
  RpcError,
  request,
  requestPinned,
} from "@ethin/jsonrpc";
import { type Head, toHead } from "@ethin/jsonrpc/internal/head";
import { nullIfEmpty, policyFor } from "@ethin/jsonrpc/internal/node";
import { InvalidOptionError } from "@ethin/utils";
import { NodeBehindError } from "./errors.js";

/** A provider, and the way to ask it. */
export interface NodeAccess {
  readonly provider: Eip1193Provider;
  readonly signal: AbortSignal | undefined;
  /** Whether to wait for a backend that lags. A watcher does not, since it polls again anyway. */
  readonly isPatient: boolean;
}

/** One block of one branch. */
export interface BlockId {
  readonly number: number;
  readonly hash: string;
}

/** How long after announcing a block a node may still answer without its logs. */
export const INDEX_LAG_MS = 5000;

/**
 * How long a backend may lag, if it answers a range past its head and a gateway parts that range from
 * its witness.
 */
export const BACKEND_LAG_MS = 60_000;

/** The most checks that are sent at once, which a free tier still bears. */
export const CHECKS_AT_ONCE = 8;

export type BlockOption = number | "latest" | "earliest" | "safe" | "finalized";

export const toQuantity = (block: number) => `0x${block.toString(16)}`;

export const isNotReady = (error: unknown) =>
  error instanceof NodeBehindError || policyFor(error, "eth_getLogs").kind === "block-not-ready";

/** True for a failure that asking again will not mend. */
export const isRefusal = (error: unknown) =>
  error instanceof RpcError && !isNotReady(error) && !policyFor(error, "").isUnanswered;

export const impatient = (node: NodeAccess): NodeAccess => ({ ...node, isPatient: false });

/** Checks a block option. `pending` has no logs yet, so it counts as `latest`. */
export function toBlockOption(option: string, block: BlockNumberOrTag): BlockOption {
  const wire = encodeBlockParameter(block);
  const value = typeof wire === "string" ? wire : Object(wire).blockNumber;
  if (!value || value.length === 66) {
    throw new InvalidOptionError(option, "a hash", "a number or a tag");
  }
  if (value === "pending") return "latest";
  return value.startsWith("0x") ? Number(value) : value;
}

export function ask(
  { provider, signal, isPatient }: NodeAccess,
  method: string,
  params: unknown[],
) {
  return (isPatient ? requestPinned : request)(provider, { method, params }, { signal });
}

/** Gives `undefined` for a block that the node does not have, and for a height without one. */
export async function findHeader(
  node: NodeAccess,
  block: BlockOption,
  withTransactions = false,
): Promise<Head | undefined> {
  const isHeight = typeof block === "number";
  try {
    const params = [isHeight ? toQuantity(block) : block, withTransactions];
    const header = toHead(await ask(node, "eth_getBlockByNumber", params).catch(nullIfEmpty));
    // Filecoin's Forest node answers for an empty height with the block before it.
    return isHeight && header?.number !== block ? undefined : header;
  } catch (error) {
    if (isNotReady(error)) return undefined;
    throw error;
  }
}

export async function readHeader(node: NodeAccess, block: BlockOption): Promise<Head> {
  const header = await findHeader(node, block);
  if (header) return header;
  throw typeof block === "number" ? new NodeBehindError(block) : new BlockNotFoundError(block);
}

export async function readBlockByHash(
  node: NodeAccess,
  { number, hash }: BlockId,
  withTransactions = false,
): Promise<Head> {
  const header = toHead(await ask(node, "eth_getBlockByHash", [hash, withTransactions]));
  if (header) return header;
  throw new NodeBehindError(number);
}

export const readParent = (node: NodeAccess, { number, parentHash }: Head) =>
  readBlockByHash(node, { number: number - 1, hash: parentHash });

/** The block at a height, or the last one before it if the chain has none there. */
export async function readHeaderUpTo(node: NodeAccess, height: number, head: Head): Promise<Head> {
  if (height >= head.number) return height === head.number ? head : readHeader(node, height);
  let header: Head | undefined;
  for (let above = 0; !header && above < CHECKS_AT_ONCE; above++) {
    const number = height + above;
    header = number === head.number ? head : await findHeader(impatient(node), number);
  }
  for (let above = 2 * CHECKS_AT_ONCE; !header && height + above < head.number; above *= 2) {
    header = await findHeader(impatient(node), height + above);
  }
  header ??= await readHeader(node, head.number);
  while (header.number > height) header = await readParent(node, header);
  return header;
}

export const readHeight = async (node: NodeAccess) =>
  Number(await ask(node, "eth_blockNumber", []));

/** Runs `read` on each item, a few at a time. */
export async function readInGroups<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Promise<Result>,
  size = CHECKS_AT_ONCE,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let i = 0; i < items.length; i += size) {
    results.push(...(await Promise.all(items.slice(i, i + size).map(read))));
  }
  return results;
}
