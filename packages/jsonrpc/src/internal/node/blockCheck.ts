// Some endpoints answer every call from their latest state, whatever block it names.
import { throwIfAborted } from "@ethin/utils";
import type { WireBlockParameter } from "../../encode/block.js";
import { policyFor } from "../../errors/remedies.js";
import { BlockIgnoredError } from "../../errors/unreadable.js";
import { requestPinned } from "../../provider/pinned.js";
import { request } from "../../provider/request.js";
import type { Eip1193Provider, RequestOptions } from "../../types/provider.js";
import { EMPTY_ADDRESS, NUMBER, returning, TIMESTAMP, toWords } from "./probe.js";
import { recordOf } from "./record.js";
import { testOnce } from "./testOnce.js";

/** Old enough to differ from the head in its time too, and new enough for any node to have. */
const BLOCKS_BACK = 16;

const FAR_FUTURE = "0x7fffffffffff";

const NO_HASH = "0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee";

/** A block that is expected to be missing is not waited for. */
const UNLESS_ANSWERED = {
  shouldRetry: (error: unknown) => !!policyFor(error, "eth_call").isUnanswered,
};

const passedTests = () => new Map<string, Promise<void>>();

/** The number in a block parameter, or `NaN` for a tag or a hash. */
export function numberOf(block: WireBlockParameter): number {
  const named = typeof block === "object" ? Object(block).blockNumber : block;
  return named?.length < 66 ? Number(named) : Number.NaN;
}

function hashOf(block: WireBlockParameter): string | undefined {
  const named = typeof block === "object" ? Object(block).blockHash : block;
  return named?.length === 66 ? named : undefined;
}

/** Throws if the node ignores a block that is named in this way. It is tested once for each provider. */
export async function checkHonoursBlock(
  provider: Eip1193Provider,
  block: WireBlockParameter,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (block === "latest" || block === "pending") return;
  const hash = hashOf(block);
  return testOnce(recordOf(provider, passedTests), hash ? "hash" : "number", signal, async () => {
    if (hash) {
      const unknown = typeof block === "object" ? { ...block, blockHash: NO_HASH } : NO_HASH;
      if (await answersAt(provider, unknown, signal)) throw new BlockIgnoredError(hash);
      return;
    }
    const head = () => request(provider, { method: "eth_blockNumber", params: [] }, { signal });
    const known = numberOf(block) >= 0 ? numberOf(block) : Number(await head());
    if (await readsLatest(provider, known, signal)) throw new BlockIgnoredError(BigInt(known));
  });
}

/** The result of an `eth_call`, or the kind of the node's refusal. */
function call(provider: Eip1193Provider, params: unknown[], options: RequestOptions) {
  return request<string>(provider, { method: "eth_call", params }, options).catch((error) => {
    throwIfAborted(options.signal);
    const { kind, isUnanswered } = policyFor(error, "eth_call");
    if (isUnanswered) throw error;
    return kind;
  });
}

/** A node that ignores the block answers even for one that does not exist. */
async function answersAt(provider: Eip1193Provider, missing: unknown, signal?: AbortSignal) {
  const options = { signal, retry: UNLESS_ANSWERED };
  return (await call(provider, [{ to: EMPTY_ADDRESS }, missing], options)) === "0x";
}

/** `known` is a block that exists. It may be the head, so an earlier one is read. */
async function readsLatest(provider: Eip1193Provider, known: number, signal?: AbortSignal) {
  const earlier = Math.max(0, known - BLOCKS_BACK);
  const block = `0x${earlier.toString(16)}`;
  const reply = await call(provider, [{ data: returning([NUMBER, TIMESTAMP]) }, block], { signal });
  // A node that lacks the block has looked for it.
  if (reply === "state-pruned" || reply === "block-not-ready") return false;
  const [number, time] = toWords(reply);
  // The node may run no creation code.
  if (number === undefined || time === undefined) return answersAt(provider, FAR_FUTURE, signal);
  if (number >= earlier && number < Math.max(known, 1)) return false;
  // On Arbitrum, NUMBER is that of Ethereum's block.
  const query = { method: "eth_getBlockByNumber", params: [block, false] };
  const header = await requestPinned<{ timestamp: string }>(provider, query, { signal });
  return BigInt(header.timestamp) !== time || hasBlock(provider, number, time, signal);
}

/**
 * Whether the chain has a block with the number and time that a call saw. If not, that number is
 * another chain's. If so, the call has read that block, though others may have the same time.
 */
export async function hasBlock(
  provider: Eip1193Provider,
  number: number | bigint,
  time: number | bigint,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  const query = { method: "eth_getBlockByNumber", params: [`0x${number.toString(16)}`, false] };
  const header = await request<{ timestamp: string } | null>(provider, query, {
    signal,
    retry: UNLESS_ANSWERED,
  }).catch((error) => {
    if (!policyFor(error, query.method).lacksBlock) throw error;
  });
  return Number(header?.timestamp) === Number(time);
}
