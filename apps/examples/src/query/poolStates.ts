import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from(["function extsload(bytes32) view returns (bytes32)"]);

/** Uniswap V4 pools, from the manager's mapping at slot 6. */
export function readPoolStates(
  provider: Eip1193Provider,
  address: string,
  ids: `0x${string}`[],
) {
  const states = Q.map(ids, (id) => {
    const start = Q.keccak(Q.encode(["bytes32", "uint256"], [id, 6n]));
    const load = (offset: number) => {
      const slot = Q.add(Q.cast(start, "uint256"), offset);
      const args = [Q.cast(slot, "bytes32")] as const;
      return Q.read({ address, abi, functionName: "extsload", args });
    };
    const slot0 = load(0);
    return {
      sqrtPrice: Q.cast(slot0, "uint160"),
      tick: Q.cast(Q.shr(slot0, 160), "int24"),
      lpFee: Q.cast(Q.shr(slot0, 208), "uint24"),
      liquidity: Q.cast(load(3), "uint128"),
    };
  });
  return Q.query(provider, states);
}
