import {
  type Address,
  createPublicClient,
  formatUnits,
  http,
  parseAbi,
} from "viem";

const abi = parseAbi([
  "function decimals() view returns (uint8)",
  "function balanceOf(address) view returns (uint256)",
]);

export async function readBalances(
  url: string,
  address: Address,
  holders: Address[],
) {
  const client = createPublicClient({
    transport: http(url, { batch: true }),
  });
  const decimals = await client.readContract({
    address,
    abi,
    functionName: "decimals",
  });
  const balances = await client.multicall({
    contracts: holders.map(
      (holder) =>
        ({
          address,
          abi,
          functionName: "balanceOf",
          args: [holder],
        }) as const,
    ),
    allowFailure: false,
    multicallAddress: "0xcA11bde05977b3631167028862bE2a173976CA11",
  });
  return balances.map((balance) => formatUnits(balance, decimals));
}
