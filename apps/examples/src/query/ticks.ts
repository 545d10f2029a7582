import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from([
  "function tickSpacing() view returns (int24)",
  "function tickBitmap(int16 word) view returns (uint256)",
  "function ticks(int24) view returns (uint128 gross, int128 net)",
]);

const MAX_TICK = 887_272;

/** Every initialised tick of a Uniswap V3 pool, lowest first. */
function ticksOf(address: Q.AddressValue) {
  const pool = { address, abi };
  const spacing = Q.read({ ...pool, functionName: "tickSpacing" });
  const wordOf = (tick: number) => Q.shr(Q.div(tick, spacing), 8);
  const words = Q.range(wordOf(-MAX_TICK), Q.add(wordOf(MAX_TICK), 1));
  return Q.flatMap(words, (word) => {
    const bitmap = Q.read({
      ...pool,
      functionName: "tickBitmap",
      args: [word],
    });
    return Q.map(Q.setBits(bitmap), (bit) => {
      const tick = Q.mul(Q.add(Q.shl(word, 8), bit), spacing);
      const info = Q.read({ ...pool, functionName: "ticks", args: [tick] });
      return { tick, liquidityNet: Q.get(info, "net") };
    });
  });
}

export function readTicks(provider: Eip1193Provider, pools: string[]) {
  return Q.query(provider, Q.map(pools, ticksOf));
}
