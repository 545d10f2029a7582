// The contracts on which reads, writes and events are tested.
import { afterAll, beforeEach } from "vitest";
import type { UnsignedTransaction } from "./chain/types.js";
import type { Chain, ChainOptions, NodeName } from "./chain.js";
import { deploy } from "./deploy.js";
import { type Script, startProxy } from "./proxy.js";
import { compile } from "./solc.js";
import { useChain } from "./suite.js";

export const probeArtifact = () =>
  compile(new URL("../contracts/Probe.sol", import.meta.url), "Probe", "paris");

export const walletArtifact = () =>
  compile(new URL("../contracts/Wallet.sol", import.meta.url), "Wallet");

/** geth holds no keys, so a wallet stands in front of it. */
function asWallet(node: Chain): Script {
  const toBigInt = (quantity?: string) => (quantity === undefined ? undefined : BigInt(quantity));
  return {
    async item({ method, params }) {
      if (method === "eth_accounts") return { result: node.accounts };
      if (method !== "eth_sendTransaction") return undefined;
      const [{ from, to, data, value, gas }] = params as [Record<string, `0x${string}`>];
      const transaction = { from, to, data, value: toBigInt(value), gas: toBigInt(gas) };
      return { result: await node.send(transaction as UnsignedTransaction) };
    },
  };
}

/**
 * A chain with the probe contract in block 2, behind a proxy that each test starts afresh. With
 * `wallet`, the proxy signs for the chain's accounts on geth too.
 */
export async function useProbe(
  name: NodeName,
  { wallet = false, ...options }: ChainOptions & { readonly wallet?: boolean } = {},
) {
  const node = await useChain(name, { multicall3: false, ...options });
  const artifact = probeArtifact();
  const address = await deploy(node, artifact);
  const needsFront = wallet && name !== "anvil";
  const front = needsFront ? await startProxy(node.url, asWallet(node)) : undefined;
  const proxy = await startProxy((front ?? node).url);
  beforeEach(() => proxy.use());
  afterAll(() => Promise.all([proxy.stop(), front?.stop()]));
  return { node, proxy, abi: artifact.abi, address };
}
