// Some endpoints answer every call from their latest state, whatever block it names.
import { throwIfAborted } from "@ethin/utils";
import type { WireBlockParameter } from "../../encode/block.js";
import { policyFor } from "../../errors/remedies.js";
import { BlockIgnoredError } from "../../errors/unreadable.js";
import { requestPinned } from "../../provider/pinned.js";
import { request } from "../../provider/request.js";
import type { Eip1193Provider } from "../../types/provider.js";
import { EMPTY_ADDRESS, NUMBER, returning, TIMESTAMP, toWords } from "./probe.js";
import { recordOf } from "./record.js";
import { testOnce } from "./testOnce.js";

/** Old enough to differ from the head in its time too, and new enough for any node to have. */
const BLOCKS_BACK = 16;

const FAR_FUTURE = "0x7fffffffffff";

const passedTests = () => new Map<string, Promise<void>>();

/** The number in a block parameter, or `NaN` for a tag or a hash. */
export function numberOf(block: WireBlockParameter): number {
  const named = typeof block === "object" ? Object(block).blockNumber : block;
  return named?.length < 66 ? Number(named) : Number.NaN;
}

/** Throws if the node ignores the block of a call. It is tested once for each provider. */
export async function checkHonoursBlock(
  provider: Eip1193Provider,
  block: WireBlockParameter,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (block === "latest" || block === "pending") return;
  return testOnce(recordOf(provider, passedTests), "block", signal, async () => {
    const head = () => request(provider, { method: "eth_blockNumber", params: [] }, { signal });
    const known = numberOf(block) >= 0 ? numberOf(block) : Number(await head());
    if (await readsLatest(provider, known, signal)) throw new BlockIgnoredError(BigInt(known));
  });
}

/** `known` is a block that exists. It may be the head, so an earlier one is read. */
async function readsLatest(provider: Eip1193Provider, known: number, signal?: AbortSignal) {
  const earlier = Math.max(0, known - BLOCKS_BACK);
  const block = `0x${earlier.toString(16)}`;
  const call = (params: unknown[], retry?: false) =>
    request<string>(provider, { method: "eth_call", params }, { signal, retry }).catch((error) => {
      throwIfAborted(signal);
      const { kind, isUnanswered } = policyFor(error, "eth_call");
      if (isUnanswered) throw error;
      return kind;
    });

  const reply = await call([{ data: returning([NUMBER, TIMESTAMP]) }, block]);
  // A node that lacks the block has looked for it.
  if (reply === "state-pruned" || reply === "block-not-ready") return false;
  const [number, time] = toWords(reply);
  if (number === undefined || time === undefined) {
    // The node runs no creation code. One that ignores the block answers even for one to come.
    return (await call([{ to: EMPTY_ADDRESS }, FAR_FUTURE], false)) === "0x";
  }
  if (number >= earlier && number < known) return false;
  // On Arbitrum, NUMBER is that of Ethereum's block.
  const query = { method: "eth_getBlockByNumber", params: [block, false] };
  const header = await requestPinned<{ timestamp: string }>(provider, query, { signal });
  return BigInt(header.timestamp) !== time;
}
