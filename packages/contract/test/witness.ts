import { startChain } from "@ethin/testkit/chain";
import { compile } from "@ethin/testkit/solc";
import { encodeFunctionData } from "viem";
import { NO_OVERRIDES, useChain } from "./chain.js";

const { abi, deployedBytecode } = compile(new URL("./Witness.sol", import.meta.url), "Witness");

export const WITNESS = `0x${"77".repeat(20)}`;
export const OTHER_WITNESS = `0x${"78".repeat(20)}`;
export const NO_MULTICALL3 = { multicallAddress: `0x${"33".repeat(20)}` };

export const ask = (functionName, ...args) => ({ address: WITNESS, abi, functionName, args });

/** The options and the proxy's script that leave each route as the best. */
export const ROUTES = [
  ["override", {}, {}],
  ["creation", { deployless: true }, NO_OVERRIDES],
  ["multicall3", {}, NO_OVERRIDES],
  ["plain", NO_MULTICALL3, NO_OVERRIDES],
];

/** A chain with two witnesses, of which the second has the value 9. */
export async function useWitness(name, options) {
  const account = { code: deployedBytecode, balance: 1000n };
  const state = { [WITNESS]: account, [OTHER_WITNESS]: { ...account, storage: { "0x0": "0x9" } } };
  const chain = await useChain({ start: () => startChain(name, { state, ...options }) });
  const { node } = chain;
  const toSet = (value) => ({ to: WITNESS, data: encodeFunctionData(ask("set", value)) });
  const head = () => node.rpc("eth_getBlockByNumber", "latest", false);

  return {
    ...chain,
    /** Mines a block that sets the value, and gives its number. */
    set: async (value) => BigInt((await node.transact(toSet(value))).blockNumber),
    /** Replaces the head with a block of the same number and time, which sets another value. */
    async replaceHead(value) {
      const { timestamp } = await head();
      await node.reorganize(1, []);
      await node.emptyPool();
      const transactions = [await node.sign({ ...toSet(value), maxPriorityFeePerGas: value })];
      await node.mineBlock({ transactions, timestamp: Number(timestamp) });
    },
  };
}

/** A script that changes each `eth_call` before the node sees it. */
export const changingCalls = (change, script = {}) => ({
  ...script,
  node: (calls, askNode) =>
    askNode(
      calls.map((call) =>
        call.method === "eth_call" ? { ...call, params: change(call.params) } : call,
      ),
    ),
});

/** A node that answers every block from its latest state, as HyperEVM's public endpoint does. */
export const ignoringBlocks = (script) =>
  changingCalls(([call, _block, ...rest]) => [call, "latest", ...rest], script);

/** A script that runs `event` once, when the node has answered `count` calls. */
export function afterCalls(count, event, script = {}) {
  let answered = 0;
  return {
    ...script,
    async node(calls, askNode) {
      const replies = await (script.node?.(calls, askNode) ?? askNode(calls));
      const before = answered;
      answered += calls.filter(({ method }) => method === "eth_call").length;
      if (before < count && answered >= count) await event();
      return replies;
    },
  };
}
