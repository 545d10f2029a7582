import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

/** The first slots of any contract's storage. */
export function readSlots(
  provider: Eip1193Provider,
  address: string,
  count: number,
) {
  const words = Q.map(Q.range(count), (slot) => Q.storage(address, slot));
  return Q.query(provider, words);
}
