import { MULTICALL3 } from "@ethin/testkit/deploy";
import { type ContractCall, mergeReads, multicall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as viem from "viem";

/** Each call's result, and `undefined` for one that failed. */
export type Read = (contracts: readonly ContractCall[]) => Promise<unknown[]>;

/** viem counts a batch in bytes of inner calldata, 36 for a balance. */
const VIEM_DEFAULT = 1024;
const VIEM_BATCH_SIZES = [VIEM_DEFAULT, 18_000, 36_000, 72_000];

const valuesOf = (results: readonly { result?: unknown }[]) => results.map(({ result }) => result);

function viemRead(transport: viem.Transport, batchSize: number): Read {
  const client = viem.createPublicClient({ transport });
  return async (calls) => {
    const contracts = calls as readonly viem.ContractFunctionParameters[];
    return valuesOf(await client.multicall({ contracts, batchSize, multicallAddress: MULTICALL3 }));
  };
}

/** New clients, which have learned nothing about the node. ethin has its default options. */
export function contenders(url: string, fetch = globalThis.fetch): Record<string, Read> {
  const provider = http(url, { fetch });
  const direct = viem.http(url, { fetchFn: fetch, timeout: 120_000 });
  return {
    ethin: async (contracts) => valuesOf(await multicall(provider, { contracts })),
    "viem over mergeReads": viemRead(viem.custom(mergeReads(http(url, { fetch }))), VIEM_DEFAULT),
    ...Object.fromEntries(
      VIEM_BATCH_SIZES.map((size) => [`viem, batchSize ${size}`, viemRead(direct, size)]),
    ),
  };
}
