import * as Abi from "ethin/Abi";
import * as Address from "ethin/Address";
import { Contract, mergeReads, multicall } from "ethin/contract";
import { http } from "ethin/jsonrpc";
import * as TokenBalance from "ethin/TokenBalance";

const abi = Abi.from([
  "function symbol() view returns (string)",
  "function decimals() view returns (uint8)",
  "function balanceOf(address) view returns (uint256)",
]);

/** One line for each holder, such as `0xd8dA…6045 has 1.5 DAI`. */
export async function describeHolders(url: string, token: string, holders: readonly string[]) {
  const provider = http(url, { rateLimit: { global: { maxRequests: 25, interval: "1 second" } } });
  const owners = holders.map(Address.parse);

  // Reads that start together share one eth_call.
  const { read } = Contract(mergeReads(provider), token, abi);
  const [symbol, decimals] = await Promise.all([read.symbol(), read.decimals()]);

  // Any number of calls, in compressed chunks that all read the same block.
  const balances = await multicall(provider, {
    contracts: owners.map((owner) => ({
      address: token,
      abi,
      functionName: "balanceOf",
      args: [owner],
    })),
  });

  return balances.map(({ result, error }, i) => {
    const owner = Address.toShortHex(owners[i] as Address.Address);
    if (error) return `${owner} is unknown: ${error.reason}`;
    return `${owner} has ${TokenBalance.toUnits(result, decimals)} ${symbol}`;
  });
}
