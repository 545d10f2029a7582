import { getEvents } from "@ethin/events";
import { http } from "@ethin/jsonrpc";
import { deploy } from "@ethin/testkit/deploy";
import { probeArtifact, useProbe } from "@ethin/testkit/probe";
import { encodeFunctionData } from "viem";

/**
 * A chain on which a test mines events, each with a tag of its own, and takes blocks back. The
 * contract is in block 2, and each test gets the proxy without faults.
 */
export async function useEventChain(name, options) {
  const { node, proxy, abi, address } = await useProbe(name, { automine: false, ...options });
  const query = { address, abi, eventName: "Stored" };
  const height = async () => Number(await node.rpc("eth_blockNumber"));
  let serial = 0n;

  /** Mines a block of just these calls, each `{ functionName, args, to, value }`. */
  async function mineCalls(calls) {
    let nonce = Number(await node.rpc("eth_getTransactionCount", node.accounts[0], "latest"));
    const transactions = [];
    for (const { to = address, value, ...call } of calls) {
      const data = encodeFunctionData({ abi, ...call });
      transactions.push(await node.sign({ to, value, data, nonce: nonce++ }));
    }
    await node.mineBlock({ transactions });
  }

  /** Mines a block for each count, with that many events, and gives their tags. */
  async function mine(...counts) {
    const blocks = counts.map((length) => Array.from({ length }, () => ++serial));
    for (const tags of blocks) {
      await mineCalls(tags.map((tag) => ({ functionName: "store", args: [tag, 1n] })));
    }
    return blocks.flat();
  }

  return {
    node,
    proxy,
    abi,
    address,
    query,
    mineCalls,
    mine,
    mineEmpty: (count) => mine(...new Array(count).fill(0)),
    height,
    nextBlock: async () => BigInt((await height()) + 1),
    deployAnother: () => deploy(node, probeArtifact()),
    /** A new provider, which has learned nothing about the node. */
    connect: (options) => http(proxy.url, { retry: { initialDelay: 1 }, ...options }),
    async rollBack(depth) {
      await node.reorganize(depth, []);
      await node.emptyPool();
    },
    /** What the node itself has now, without the proxy. */
    truth: (fromBlock) => getEvents(http(node.url), { ...query, fromBlock }),
    /** How a backend whose head is `head` answers a call, if that differs from the node's answer. */
    async answerAt(head, { method, params: [first, ...rest] = [] }) {
      const quantity = `0x${head.toString(16)}`;
      if (method === "eth_blockNumber") return { result: quantity };
      if (method === "eth_getBlockByNumber") {
        if (first === "latest") return { result: await node.rpc(method, quantity, ...rest) };
        return Number(first) > head ? { result: null } : undefined;
      }
      if (method !== "eth_getLogs") return undefined;
      const logs = await node.rpc(method, first).catch(() => undefined);
      if (!logs) return undefined;
      const known = logs.filter(({ blockNumber }) => Number(blockNumber) <= head);
      const lacksBlock = first.blockHash && known.length < logs.length;
      return lacksBlock ? { error: { code: -32000, message: "unknown block" } } : { result: known };
    },
  };
}

export const tagsOf = (events) => events.map(({ args }) => args.tag);
/** Leaves out the test of whether the node refuses a range past its head. */
export const isLogs = (call) =>
  call.method === "eth_getLogs" && !/^0x0+ff$/.test(call.params[0].address);
export const isRange = (call) => isLogs(call) && !call.params[0].blockHash;
export const spanOf = ({ params: [filter] }) =>
  Number(filter.toBlock) - Number(filter.fromBlock) + 1;

/** Applies one value of a watcher to a list, and insists that only the newest is ever taken back. */
export function apply(list, value, keyOf) {
  if (!value.removed) return void list.push(value);
  const newest = list.pop();
  if (!newest || keyOf(newest) !== keyOf(value))
    throw new Error(`${keyOf(value)} is not the newest`);
}
