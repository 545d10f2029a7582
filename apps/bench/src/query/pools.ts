// Each pair of a Uniswap V2 factory with its reserve and a symbol: as a query, and staged by hand.
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { get, map, orElse, range, read } from "ethin/query";
import * as viem from "viem";

const abi = viem.parseAbi([
  "function allPairsLength() view returns (uint256)",
  "function allPairs(uint256) view returns (address)",
  "function token0() view returns (address)",
  "function getReserves() view returns (uint112, uint112, uint32)",
  "function symbol() view returns (string)",
]);

export function pools(factory: string) {
  const count = read({ address: factory, abi, functionName: "allPairsLength" });
  return map(range(count), (i) => {
    const pair = read({ address: factory, abi, functionName: "allPairs", args: [i] });
    const token = read({ address: pair, abi, functionName: "token0" });
    return {
      pair,
      reserve: get(read({ address: pair, abi, functionName: "getReserves" }), 0),
      symbol: orElse(read({ address: token, abi, functionName: "symbol" }), null),
    };
  });
}

/** Four round trips, the fewest that the dependencies allow. It pins no block, to its advantage. */
export async function staged(client: viem.PublicClient, factory: viem.Address, batchSize: number) {
  const options = { batchSize, multicallAddress: MULTICALL3 } as const;
  const all = <Name extends "token0" | "getReserves" | "symbol">(at: viem.Address[], name: Name) =>
    at.map((address) => ({ address, abi, functionName: name }));
  const strictly = { ...options, allowFailure: false } as const;

  const count = await client.readContract({
    address: factory,
    abi,
    functionName: "allPairsLength",
  });
  const pairs = await client.multicall({
    ...strictly,
    contracts: Array.from(
      { length: Number(count) },
      (_, i) => ({ address: factory, abi, functionName: "allPairs", args: [BigInt(i)] }) as const,
    ),
  });
  const [reserves, symbols] = await Promise.all([
    client.multicall({ ...strictly, contracts: all(pairs, "getReserves") }),
    client
      .multicall({ ...strictly, contracts: all(pairs, "token0") })
      .then((tokens) => client.multicall({ ...options, contracts: all(tokens, "symbol") })),
  ]);
  return pairs.map((pair, i) => ({ pair, reserve: reserves[i]?.[0], symbol: symbols[i]?.result }));
}
