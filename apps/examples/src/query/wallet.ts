import { erc20Abi as abi } from "ethin/Abi/Standards";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

/** A wallet's ether, and those of `tokens` that it holds any of. */
export function readWallet(
  provider: Eip1193Provider,
  wallet: `0x${string}`,
  tokens: readonly string[],
) {
  const holdings = Q.map(tokens, (address) => {
    const token = { address, abi };
    const balance = Q.read({
      ...token,
      functionName: "balanceOf",
      args: [wallet],
    });
    const symbol = Q.read({ ...token, functionName: "symbol" });
    const decimals = Q.read({ ...token, functionName: "decimals" });
    return {
      address,
      // A token list may name a contract that is broken or gone.
      balance: Q.orElse(balance, 0n),
      symbol: Q.orElse(symbol, null),
      decimals: Q.orElse(decimals, null),
    };
  });
  // Symbols and decimals are read only for the rows that pass.
  return Q.query(provider, {
    wei: Q.nativeBalance(wallet),
    tokens: Q.filter(holdings, ({ balance }) => Q.gt(balance, 0n)),
  });
}
