import { createMulticallCompressor, type MulticallCompressor } from "@ethin/compress";
import {
  type Eip1193Provider,
  RateLimitError,
  ResponseTooLargeError,
  RevertError,
  RpcError,
  request,
  TransportError,
  type WireBlockParameter,
} from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import {
  decodeAggregate,
  encodeAggregate,
  MULTICALL3_ADDRESS,
  type Outcome,
  type RawCall,
} from "./aggregate3.js";
import { buildAggregator } from "./aggregator.js";
import { hasCode } from "./chain.js";
import type { RunOptions } from "./options.js";

/** The ways to put calls to a node. */
export interface Routes {
  /** False once the node is known to have no Multicall3, and to take no stand-in. */
  canAggregate(): boolean;
  /** All the calls in one `eth_call`. Nothing when that is too much for the node, or it cannot. */
  aggregate(calls: readonly RawCall[], block: WireBlockParameter): Promise<Outcome[] | undefined>;
  /** One call by itself. */
  plain(call: RawCall, block: WireBlockParameter): Promise<Outcome>;
}

/** What a node cannot decompress is remembered for as long as its provider lives. */
const compressors = /* @__PURE__ */ new WeakMap<Eip1193Provider, MulticallCompressor>();

function compressorFor(provider: Eip1193Provider): MulticallCompressor {
  const compressor = compressors.get(provider) ?? createMulticallCompressor();
  compressors.set(provider, compressor);
  return compressor;
}

/** The node's refusal of this request, as opposed to a rate limit or a broken connection. */
const isRefusal = (error: unknown): error is RpcError =>
  error instanceof RpcError &&
  !(error instanceof RateLimitError) &&
  !(error instanceof TransportError && !error.status);

/** A refusal in a JSON-RPC error, not on a gateway's error page, that holds these words. */
const says = (error: unknown, words: RegExp) =>
  isRefusal(error) && !(error instanceof TransportError) && words.test(error.message);

/** Calls may fail inside an aggregate, so when it reverts as a whole, it was short of gas. */
const isTooMuch = (error: unknown) =>
  error instanceof RevertError ||
  error instanceof ResponseTooLargeError ||
  Object(error).status === 413 ||
  says(error, /gas|OOG|too (big|large)|size|length|memory|execution (abort|time)/i);

const isHalt = (error: unknown) => says(error, /opcode|instruction|jump|stack|bounds|\be?vm\b/i);

export function createRoutes(provider: Eip1193Provider, options: RunOptions): Routes {
  const { signal, compress = true } = options;
  const address = Address.from(options.multicallAddress ?? MULTICALL3_ADDRESS);
  const aggregator = fromBytes(address);
  const compressor = compress === true ? compressorFor(provider) : compress;
  // Whether Multicall3 exists depends on the block, so it is found out anew in each run.
  let route: "deployed" | "injected" | "none" = "deployed";
  let deployed: Promise<boolean> | undefined;
  let standIn: string | undefined;
  let decompresses = false;

  const call = (params: readonly unknown[], batch?: false) =>
    request<string>(provider, { method: "eth_call", params }, { signal, batch });

  function send(data: string, block: WireBlockParameter, inject: boolean): Promise<string> {
    const params: unknown[] = [{ to: aggregator, data }, block];
    if (inject) {
      standIn ??= buildAggregator();
      params.push({ [aggregator]: { code: standIn } });
    }
    let reply: string | undefined;
    let revert: RevertError | undefined;
    // After a revert or an empty reply the compressor resends plainly, which is a long upload.
    const attempt = async (sent: readonly unknown[]) => {
      // A decoder that has worked here reverts only for lack of gas, and the cure is to split.
      if (revert && decompresses) throw revert;
      if (reply === "0x" && !inject) {
        deployed ??= hasCode(provider, address, block, signal);
        if (!(await deployed)) return reply;
      }
      try {
        // Each chunk gets an HTTP request of its own: nodes work through a batch in sequence.
        reply = await call(sent, false);
      } catch (error) {
        if (error instanceof RevertError) revert = error;
        throw error;
      }
      decompresses ||= sent !== params && reply !== "0x";
      return reply;
    };
    return compressor ? compressor.call(params, attempt) : attempt(params);
  }

  return {
    canAggregate: () => route !== "none",

    async aggregate(calls, block) {
      const data = encodeAggregate(calls);
      while (route !== "none") {
        const inject: boolean = route === "injected";
        try {
          const outcomes = decodeAggregate(await send(data, block, inject), calls.length);
          if (outcomes) return outcomes;
        } catch (error) {
          if (isTooMuch(error)) return undefined;
          if (!isRefusal(error)) throw error;
          // Nodes word their limits in many ways. One that answers for no calls refused these.
          if (await send(encodeAggregate([]), block, inject).catch(() => {})) return undefined;
          // However it words a refusal of overrides, plain calls will show any real fault.
          if (!inject) throw error;
        }
        if (inject) route = "none";
        else if (route === "deployed") route = "injected";
      }
      return undefined;
    },

    async plain({ target, callData }, block) {
      // The target sees the same `msg.sender` on every route.
      const transaction = { from: aggregator, to: fromBytes(target), data: fromBytes(callData) };
      try {
        return { success: true, returnData: toBytes(await call([transaction, block])) };
      } catch (error) {
        if (error instanceof RevertError) return { success: false, returnData: error.bytes };
        if (!isTooMuch(error) && !isHalt(error)) throw error;
        return { success: false, returnData: new Uint8Array(), error: error as Error };
      }
    },
  };
}
