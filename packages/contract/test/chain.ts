import { http } from "@ethin/jsonrpc";
import { deploy, deployMulticall3, multicall3CreationCode } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { probeArtifact } from "@ethin/testkit/probe";
import { startProxy } from "@ethin/testkit/proxy";
import { afterAll, beforeEach, expect } from "vitest";

export { NOBODY, range } from "@ethin/testkit/values";

/** A node with the probe contract and Multicall3, behind a proxy that each test starts afresh. */
export async function useChain({ start = () => startAnvil(), multicall3 = true } = {}) {
  const node = await start();
  const artifact = probeArtifact();
  const address = await deploy(node, artifact);
  const deployedAt = BigInt(await node.rpc("eth_blockNumber"));
  if (multicall3) await deployMulticall3(node);
  const proxy = await startProxy(node.url);
  beforeEach(() => proxy.use());
  afterAll(() => Promise.all([proxy.stop(), node.stop()]));
  const { abi } = artifact;
  return {
    node,
    proxy,
    abi,
    address,
    deployedAt,
    /** Deploys another Multicall3, and gives the options that read the block before it. */
    async beforeMulticall3() {
      const block = BigInt(await node.rpc("eth_blockNumber"));
      const multicallAddress = await deploy(node, { abi: [], bytecode: multicall3CreationCode() });
      return { block, multicallAddress };
    },
    deployProbe: () => deploy(node, artifact),
    /** A new provider, which has learned nothing about the node. */
    connect: (options) => http(proxy.url, { retry: { initialDelay: 1 }, ...options }),
    call: (functionName, ...args) => ({ address, abi, functionName, args }),
  };
}

/** What a node says of a call that halts with INVALID. */
export const HALTED = expect.stringMatching(/opcode/i);

/** A script for the proxy: a node that takes no state overrides. */
export const NO_OVERRIDES = {
  item: ({ method, params }) =>
    method === "eth_call" && params.length > 2
      ? { error: { code: -32602, message: "too many arguments, want at most 2" } }
      : undefined,
};

/** Each result as its value, or as the reason it failed. */
export const summarize = (results) => results.map(({ result, error }) => error?.reason ?? result);
