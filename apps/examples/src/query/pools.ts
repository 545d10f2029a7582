import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from([
  "function allPairsLength() view returns (uint256)",
  "function allPairs(uint256) view returns (address)",
  "function token0() view returns (address)",
  "function getReserves() view returns (uint112, uint112, uint32)",
  "function symbol() view returns (string)",
]);

/** Every pair of a Uniswap V2 factory. Nothing is read yet. */
function pools(factory: string) {
  const at = (address: Q.AddressValue) => ({ address, abi });
  const count = Q.read({ ...at(factory), functionName: "allPairsLength" });
  return Q.map(Q.range(count), (i) => {
    const pair = Q.read({
      ...at(factory),
      functionName: "allPairs",
      args: [i],
    });
    const token = Q.read({ ...at(pair), functionName: "token0" });
    const reserves = Q.read({ ...at(pair), functionName: "getReserves" });
    const symbol = Q.read({ ...at(token), functionName: "symbol" });
    return {
      pair,
      reserve: Q.get(reserves, 0),
      symbol: Q.orElse(symbol, null),
    };
  });
}

/** The pairs that hold some of their first token. */
export function readPools(provider: Eip1193Provider, factory: string) {
  const funded = Q.filter(pools(factory), (row) => Q.gt(row.reserve, 0n));
  return Q.query(provider, funded);
}
