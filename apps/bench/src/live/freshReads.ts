import { MULTICALL3 } from "@ethin/testkit/deploy";
import { type ContractCall, multicall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";
import { createMeter } from "./meter.js";

/** A thousand balances in each call, where viem's default has 28. */
const VIEM_BATCH_SIZE = 36_000;

/** The clients that read everything again at each block, each with a meter of its own. */
export function freshReads(url: string, contracts: readonly ContractCall[]) {
  const [ethin, other] = [createMeter(), createMeter()];
  const provider = http(url, { fetch: ethin.fetch });
  const transport = viem.http(url, { fetchFn: other.fetch, timeout: 120_000 });
  const client = viem.createPublicClient({ transport });
  return [
    {
      client: "multicall",
      meter: ethin,
      read: (block: bigint) => multicall(provider, { contracts, block, allowFailure: false }),
    },
    {
      client: "viem",
      meter: other,
      read: (blockNumber: bigint) =>
        client.multicall({
          contracts: contracts as readonly viem.ContractFunctionParameters[],
          blockNumber,
          allowFailure: false,
          batchSize: VIEM_BATCH_SIZE,
          multicallAddress: MULTICALL3,
        }),
    },
  ];
}
