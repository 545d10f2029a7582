import type { Ask, RpcCall, RpcReply, Script } from "../proxy.js";
import type { NodeProfile } from "./nodes.js";

type Answer = Omit<RpcReply, "id">;
type Fields = Readonly<Record<string, unknown>>;

/** Where each method that reads state has its block. */
const BLOCK_AT: Readonly<Record<string, number>> = {
  eth_call: 1,
  eth_estimateGas: 1,
  eth_getBalance: 1,
  eth_getCode: 1,
  eth_getTransactionCount: 1,
  eth_getStorageAt: 2,
};

const toHex = (value: bigint | number) => `0x${value.toString(16)}`;
const isNumber = (block: unknown): block is string => /^0x[\da-f]{1,16}$/.test(`${block}`);

/** `headOf` gives the last block that the backend of one request has, from the chain's own. */
export function imitate(node: NodeProfile, headOf = (head: bigint) => head): Script {
  return {
    request({ bytes, calls }) {
      if (bytes > node.bodyBytes) {
        return { status: 413, body: `content length too large (${bytes}>${node.bodyBytes})` };
      }
      return calls.length > node.batchSize ? node.batchTooLarge(calls, node.batchSize) : undefined;
    },

    async node(calls, ask) {
      const [height] = await ask([{ ...VERSION, id: 0, method: "eth_blockNumber", params: [] }]);
      const chainHead = BigInt(height?.result as string);
      const backend = { node, head: headOf(chainHead), chainHead, ask };
      const replies: RpcReply[] = [];
      const { batchReplyBytes = Infinity, batchReplyTooLarge } = node;
      let bytes = 0;
      for (const call of calls) {
        const error = bytes > batchReplyBytes && batchReplyTooLarge?.(call, batchReplyBytes);
        const answer = error ? { error } : await respond(call, backend);
        bytes += JSON.stringify(answer).length;
        replies.push({ ...VERSION, ...answer, id: call.id });
      }
      return replies;
    },
  };
}

const VERSION = { jsonrpc: "2.0" };

interface Backend {
  readonly node: NodeProfile;
  readonly head: bigint;
  readonly chainHead: bigint;
  readonly ask: Ask;
}

async function respond(call: RpcCall, backend: Backend): Promise<Answer> {
  const { node, head, chainHead } = backend;
  const { method } = call;
  const params = [...(call.params ?? [])];
  if (method === "web3_clientVersion") return { result: node.clientVersion };
  if (method === "eth_blockNumber") return { result: toHex(head) };
  if (method === "eth_getLogs") return getLogs(call, backend);
  if (method === "eth_call") {
    if (node.demandsBlock && params.length < 2) {
      return { error: { code: -32602, message: "Invalid block param (block not found)" } };
    }
    const transaction = params[0] as Fields;
    const gas = Math.min(Number(transaction.gas ?? Infinity), node.gasCap);
    params[0] = { ...transaction, gas: toHex(gas) };
  }

  const at = method === "eth_getBlockByNumber" ? 0 : BLOCK_AT[method];
  if (at !== undefined) {
    const block = await toNumberOrTag(params[at] ?? "latest", backend);
    if (isNumber(block) && BigInt(block) > head) {
      const error = at > 0 && node.missingBlock(BigInt(block));
      return error ? { error } : { result: null };
    }
    if (head < chainHead && (block === "latest" || block === "pending")) params[at] = toHex(head);
  }

  const answer = await forward({ ...call, params }, backend);
  // A block, a receipt or a transaction from beyond this backend's head is unknown to it.
  const { blockNumber, number } = Object(answer.result);
  if (head < chainHead && BigInt(blockNumber ?? number ?? 0) > head) return { result: null };
  const size = method === "eth_call" ? `${answer.result}`.length / 2 - 1 : 0;
  const { returnBytes = Infinity } = node;
  const error = size > returnBytes && node.returnTooLarge?.(size, returnBytes);
  return error ? { error } : answer;
}

async function toNumberOrTag(block: unknown, backend: Backend): Promise<unknown> {
  const { blockHash } = Object(block);
  if (!blockHash) return block;
  const query = { ...VERSION, id: 0, method: "eth_getBlockByHash", params: [blockHash, false] };
  return Object((await forward(query, backend)).result).number;
}

async function getLogs(call: RpcCall, backend: Backend): Promise<Answer> {
  const { node, head } = backend;
  const { logRange = Infinity, logCount = Infinity } = node;
  let filter = call.params?.[0] as Fields;
  if (!filter.blockHash) {
    const resolve = (block: unknown) =>
      isNumber(block) ? BigInt(block) : block === "earliest" ? 0n : head;
    const [from, to] = [resolve(filter.fromBlock), resolve(filter.toBlock)];
    const error =
      (to > head && node.logsBeyondHead?.(to)) ||
      (to - from > logRange && node.rangeTooWide?.(logRange));
    if (error) return { error };
    if (from > head) return { result: [] };
    const last = Math.min(Number(to), Number(head));
    filter = { ...filter, fromBlock: toHex(from), toBlock: toHex(last) };
  }
  const answer = await forward({ ...call, params: [filter] }, backend);
  const error = Object(answer.result).length > logCount && node.tooManyLogs?.(logCount);
  return error ? { error } : answer;
}

/** Asks anvil, and puts its error in the node's words. */
async function forward(call: RpcCall, { node, ask }: Backend): Promise<Answer> {
  const [reply = {} as Answer] = await ask([call]);
  const { code, message } = Object(reply.error);
  const own = message && code !== 3 && node.words.find(([anvil]) => anvil.test(message));
  return own ? { error: own[1] } : reply;
}
