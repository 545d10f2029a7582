import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const SENTINEL = "0x0000000000000000000000000000000000000001";

/** A Safe's modules. Its mapping at slot 1 leads from each to the next. */
export function readModules(provider: Eip1193Provider, safe: string) {
  const next = (module: Q.AddressValue) => {
    const slot = Q.keccak(Q.encode(["address", "uint256"], [module, 1n]));
    return Q.cast(Q.storage(safe, slot), "address");
  };
  const modules = Q.walk(next(SENTINEL), {
    next,
    until: (module) => Q.eq(module, SENTINEL),
  });
  return Q.query(provider, modules);
}
