// Four ways for a React component to keep the same balances fresh.
import { MULTICALL3 } from "@ethin/testkit/deploy";
import type { balanceCalls } from "@ethin/testkit/readJobs";
import { useLiveMulticall } from "ethin/react";
import { ethinTransport } from "ethin/viem";
import { useEffect, useRef } from "react";
import { defineChain, type Transport } from "viem";
import { createConfig, http, useBlockNumber, usePublicClient, useReadContracts } from "wagmi";

type Calls = ReturnType<typeof balanceCalls>;

interface Portfolio {
  transport(url: string, fetchFn: typeof fetch): Transport;
  /** The most bytes of calldata in one `aggregate3`, where wagmi's default is not kept. */
  readonly batchSize?: number;
  useBalances(contracts: Calls, batchSize?: number): readonly unknown[] | undefined;
}

/** wagmi has no live read, so a component reads again at each block. */
function useWagmiBalances(contracts: Calls, batchSize?: number) {
  const { data, refetch } = useReadContracts({ contracts, allowFailure: false, batchSize });
  const { data: blockNumber } = useBlockNumber({ watch: true });
  const last = useRef(blockNumber);
  useEffect(() => {
    if (last.current !== undefined && last.current !== blockNumber) void refetch();
    last.current = blockNumber;
  }, [blockNumber, refetch]);
  return data;
}

function useLiveBalances(contracts: Calls) {
  return useLiveMulticall(usePublicClient(), { contracts, allowFailure: false }).data;
}

const batching: Portfolio["transport"] = (url, fetchFn) => http(url, { fetchFn, batch: true });

export const portfolios: Readonly<Record<string, Portfolio>> = {
  "default wagmi": {
    transport: (url, fetchFn) => http(url, { fetchFn }),
    useBalances: useWagmiBalances,
  },
  "tuned wagmi": { transport: batching, batchSize: 2 ** 16, useBalances: useWagmiBalances },
  ethinTransport: {
    transport: (url, fetchFn) => ethinTransport(batching(url, fetchFn)),
    useBalances: useWagmiBalances,
  },
  useLiveMulticall: { transport: batching, useBalances: useLiveBalances },
};

export function configFor(id: number, url: string, transport: Transport) {
  const chain = defineChain({
    id,
    name: "Local chain",
    nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
    rpcUrls: { default: { http: [url] } },
    contracts: { multicall3: { address: MULTICALL3 } },
  });
  const transports = { [id]: transport };
  return createConfig({ chains: [chain], transports, multiInjectedProviderDiscovery: false });
}
