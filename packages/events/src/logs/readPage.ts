// Reads all the logs of one range, in as many requests as the node's limits make necessary.
import { isLogRangeError, RpcError, type WireLog } from "@ethin/jsonrpc";
import { meaningOf, requestWitnessed } from "@ethin/jsonrpc/internal/node";
import { NodeBehindError, TruncatedLogsError } from "../errors.js";
import { isRefusal, type NodeAccess, toQuantity } from "../node.js";
import {
  longestChoice,
  type RangelessFilter,
  splitFilter,
  toMatcher,
  toWireFilter,
} from "./filter.js";
import { limitsOf } from "./lessons.js";
import { readLogsFrom } from "./receipts.js";
import { blockHashOf, blockOf, byPlace, tidy } from "./tidy.js";
import { hasBlock, OtherBranchError, type Witness } from "./witness.js";

export interface BlockRange {
  readonly from: number;
  readonly to: number;
  /** Names the block, where the range is only one. */
  readonly hash?: string;
}

/** The logs of a block range, in order. */
export interface LogPage extends BlockRange {
  readonly logs: readonly WireLog[];
  /** The logs themselves show that none is missing up to this block: that of a reply's last log. */
  readonly shownTo: number;
}

/** Some gateways give `null` when their backend fails. */
export class NullReplyError extends RpcError {}

/** No node is known to cut its replies at fewer logs. */
const LOWEST_CUT = 100;

/** One `eth_getLogs`, with its witnesses. `count` is the number of logs as the node sent them. */
export async function askOnce(
  { provider, signal }: NodeAccess,
  filter: RangelessFilter,
  { from, to, hash }: BlockRange,
  witnesses: readonly Witness[] = [],
): Promise<{ logs: WireLog[]; count: number }> {
  const blocks = hash
    ? { blockHash: hash }
    : { fromBlock: toQuantity(from), toBlock: toQuantity(to) };
  const call = { method: "eth_getLogs", params: [{ ...toWireFilter(filter), ...blocks }] };
  // A node runs a batch one call after another, and its limits on time and size apply to the whole.
  const batch = witnesses.length > 0 || from === to;
  // A range that stalls is better split than sent again.
  const retry =
    from < to ? { shouldRetry: (error: unknown) => !isLogRangeError(error) } : undefined;
  const calls = witnesses.map((witness) => witness.call);
  const options = { signal, batch, retry };
  const { reply, evidence } = await requestWitnessed(provider, call, calls, options);
  for (const [i, witness] of witnesses.entries()) witness.check(evidence[i]);
  if (reply == null) throw new NullReplyError("The node answered eth_getLogs with null.");
  return { logs: tidy(reply, from, to), count: (reply as unknown[]).length };
}

/** Splits a filter that has more alternatives than the node takes, and merges the replies. */
export async function readPage(
  node: NodeAccess,
  filter: RangelessFilter,
  range: BlockRange,
  witnesses: readonly Witness[] = [],
): Promise<LogPage> {
  const limits = limitsOf(node);
  const replies: WireLog[][] = [];
  for (const part of splitFilter(filter, limits.alternatives)) {
    try {
      replies.push(await readUncut(node, part, range, witnesses));
    } catch (error) {
      const longest = longestChoice(part);
      if (longest < 2 || meaningOf(error, "eth_getLogs") !== "filter-limit") throw error;
      limits.alternatives = Math.min(limits.alternatives, Math.ceil(longest / 2));
      return readPage(node, filter, range, witnesses);
    }
  }
  const lastBlockOf = (logs: WireLog[]) => Number(logs.at(-1)?.blockNumber ?? range.from - 1);
  const shownTo = replies.reduce((least, logs) => Math.min(least, lastBlockOf(logs)), range.to);
  return { from: range.from, to: range.to, logs: replies.flat().sort(byPlace), shownTo };
}

/**
 * Some nodes cut a reply at a number of logs, and do not say so. Where that may have happened, this
 * asks again from the block of the last log.
 */
async function readUncut(
  node: NodeAccess,
  filter: RangelessFilter,
  range: BlockRange,
  witnesses: readonly Witness[],
): Promise<WireLog[]> {
  const limits = limitsOf(node);
  const { logs, count } = await askOnce(node, filter, range, witnesses);
  // A limit is the most that a node ever gives. Behind a balancer, only its round number shows it.
  const mayBeCut = count >= limits.mostLogs || count === limits.cutAt || isUsualLimit(count);
  const last = logs.at(-1);
  if (!last || count < LOWEST_CUT || !mayBeCut) return logs;

  const [from, hash] = [blockOf(last), blockHashOf(last)];
  const before = logs.filter((log) => blockOf(log) < from);
  async function readFromBlock(): Promise<WireLog[]> {
    if (from > range.from) return readUncut(node, filter, { from, to: range.to }, witnesses);
    const own = await readFromReceipts(node, filter, logs, count);
    if (from === range.to) return own;
    // The next reply shares no block with this one, so a witness must tie the two together.
    const tied = [...witnesses, hasBlock({ number: from, hash })];
    return own.concat(await readUncut(node, filter, { from: from + 1, to: range.to }, tied));
  }
  const rest = await readFromBlock();
  const [first] = rest;
  if (!first || blockOf(first) !== from) throw new NodeBehindError(from);
  if (blockHashOf(first) !== hash) throw new OtherBranchError(from);
  if (before.length + rest.length > logs.length) limits.cutAt = count;
  limits.mostLogs = Math.max(limits.mostLogs, count);
  return before.concat(rest);
}

const isUsualLimit = (count: number) => count % 250 === 0 || Number.isInteger(Math.log2(count));

/** The logs of a block that alone fills a reply. No smaller range can show whether it has more. */
async function readFromReceipts(
  node: NodeAccess,
  filter: RangelessFilter,
  given: WireLog[],
  count: number,
): Promise<WireLog[]> {
  const last = given.at(-1) as WireLog;
  const block = blockOf(last);
  try {
    const found = tidy(await readLogsFrom(node, last), block, block).filter(toMatcher(filter));
    const logs = given.filter((log) => found[0] && byPlace(log, found[0]) < 0).concat(found);
    return logs.length > given.length ? logs : given;
  } catch (cause) {
    if (!isRefusal(cause)) throw cause;
    const isLimit = count === limitsOf(node).cutAt || isUsualLimit(count);
    if (isLimit) throw new TruncatedLogsError(block, count, { cause });
    return given;
  }
}
