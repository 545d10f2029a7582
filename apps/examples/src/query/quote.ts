import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from([
  `struct Hop {
    address tokenIn; address tokenOut;
    uint256 amountIn; uint24 fee; uint160 priceLimit;
  }`,
  "function quoteExactInputSingle(Hop) returns (uint256 amountOut)",
]);

type Token = `0x${string}`;

/** What two swaps in Uniswap V3 pools of 0.3% give, by QuoterV2. */
export function readQuote(
  provider: Eip1193Provider,
  quoter: string,
  [first, middle, last]: readonly [Token, Token, Token],
  amount: bigint,
) {
  const hop = (tokenIn: Token, tokenOut: Token, amountIn: Q.Integer) =>
    Q.simulate({
      address: quoter,
      abi,
      functionName: "quoteExactInputSingle",
      args: [{ tokenIn, tokenOut, amountIn, fee: 3000, priceLimit: 0n }],
    });
  return Q.query(provider, hop(middle, last, hop(first, middle, amount)));
}
