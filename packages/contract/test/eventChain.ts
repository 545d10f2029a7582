import { getEvents } from "@ethin/contract";
import { http } from "@ethin/jsonrpc";
import { encodeFunctionData } from "viem";
import { useChain } from "./chain.js";

/** A chain on which a test mines events, each with a value of its own, and takes blocks back. */
export async function useEventChain() {
  const chain = await useChain({ multicall3: false });
  const { node, address, abi } = chain;
  await node.rpc("evm_setAutomine", false);
  const query = { address, abi, eventName: "Stored" };
  const height = async () => Number(await node.rpc("eth_blockNumber"));
  let serial = 0;

  /** Mines a block for each count, with that many events, and gives their tags. */
  async function mine(...counts) {
    const tags = [];
    for (const count of counts) {
      for (let i = 0; i < count; i++) {
        tags.push(BigInt(++serial));
        const data = encodeFunctionData({ abi, functionName: "store", args: [tags.at(-1), 1n] });
        const transaction = { from: node.accounts[0], to: address, data, gas: "0x20000" };
        await node.rpc("eth_sendTransaction", transaction);
      }
      await node.rpc("evm_mine");
    }
    return tags;
  }

  return {
    ...chain,
    query,
    mine,
    height,
    nextBlock: async () => BigInt((await height()) + 1),
    rollBack: (depth) => node.rpc("anvil_rollback", depth),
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
export const isLogs = (call) => call.method === "eth_getLogs";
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
