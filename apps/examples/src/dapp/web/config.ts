import { MULTICALL3_ADDRESS } from "ethin/contract";
import { ethinTransport } from "ethin/viem";
import { defineChain, parseAbi } from "viem";
import { createConfig, http, injected, mock } from "wagmi";
import type { Deployment } from "./deployment.js";
import { meteredFetch } from "./meter.js";

declare const DEPLOYMENT: Deployment;

const { chainId, rpcUrl, holders, exchange: address } = DEPLOYMENT;

export const chain = defineChain({
  id: chainId,
  name: "Local chain",
  nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
  rpcUrls: { default: { http: [rpcUrl] } },
  contracts: { multicall3: { address: MULTICALL3_ADDRESS } },
});

export const config = createConfig({
  chains: [chain],
  connectors: [injected(), mock({ accounts: holders })],
  transports: { [chain.id]: ethinTransport(http(rpcUrl, { batch: true, fetchFn: meteredFetch })) },
  pollingInterval: 1000,
});

export const exchange = {
  address,
  abi: parseAbi([
    "struct Pool { address token; uint256 tokens; uint256 dollars; uint256 firstPrice; }",
    "function poolCount() view returns (uint256)",
    "function pool(uint256 id) view returns (Pool)",
    "function swap(uint256 from, uint256 to, uint256 amountIn, uint256 minimum) returns (uint256)",
    "error TooLittle(uint256 amountOut, uint256 minimum)",
  ]),
} as const;
