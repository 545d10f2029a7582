import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from([
  "function balanceOf(address) view returns (uint256)",
  "function approve(address, uint256)",
  `struct Swap {
    address tokenIn; address tokenOut; uint24 fee; address trader;
    uint256 deadline; uint256 amount; uint256 least; uint160 priceLimit;
  }`,
  "function exactInputSingle(Swap)",
]);

type Account = `0x${string}`;

/** What a trader would gain by a swap that still needs an approval. */
export function readGain(
  provider: Eip1193Provider,
  router: Account,
  order: Record<"trader" | "tokenIn" | "tokenOut", Account>,
  amount: bigint,
) {
  const { trader, tokenIn, tokenOut } = order;
  const balance = () =>
    Q.read({
      address: tokenOut,
      abi,
      functionName: "balanceOf",
      args: [trader],
    });
  const terms = { fee: 3000, least: 0n, priceLimit: 0n };
  const deadline = Q.add(Q.blockTimestamp(), 60);
  const swap = { ...order, ...terms, amount, deadline };
  const afterwards = Q.after(
    [
      {
        address: tokenIn,
        abi,
        functionName: "approve",
        args: [router, amount],
      },
      {
        address: router,
        abi,
        functionName: "exactInputSingle",
        args: [swap],
      },
    ],
    balance,
  );
  return Q.query(provider, Q.sub(afterwards, balance()), { from: trader });
}
