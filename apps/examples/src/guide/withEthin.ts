import * as Abi from "ethin/Abi";
import { multicall, readContract } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import { toUnits } from "ethin/TokenBalance";

const abi = Abi.from([
  "function decimals() view returns (uint8)",
  "function balanceOf(address) view returns (uint256)",
]);

export async function readBalances(
  url: string,
  address: string,
  holders: `0x${string}`[],
) {
  const provider = http(url);
  const decimals = await readContract(provider, {
    address,
    abi,
    functionName: "decimals",
  });
  const balances = await multicall(provider, {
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
  });
  return balances.map((balance) => toUnits(balance, decimals));
}
