// A program may stand in Multicall3's place, and a chain may lack Multicall3. So the calls that are meant
// for its getters, such as `getEthBalance`, go to a small contract that is injected beside the program.
import { toBytes } from "@ethin/primitives/Hex";
import type { PageTerms } from "../PreparedRead.js";
import { GETTERS_PROGRAM } from "../programs.generated.js";
import { digitsOf, type RawCall } from "../RawCall.js";
import type { RunSettings } from "../run/settings.js";

const GETTERS_ADDRESS = "0x657468696e657468696e657468696e6574686920";

/** The places of the calls to an address. Few are, so its last byte is compared first. */
function findCallsTo(calls: readonly RawCall[], address: string): Set<number> {
  const lastByte = Number(`0x${address.slice(-2)}`);
  const places = new Set<number>();
  for (let i = 0; i < calls.length; i++) {
    const { target } = calls[i] as RawCall;
    if (target[19] === lastByte && address.endsWith(digitsOf(target))) places.add(i);
  }
  return places;
}

/** The calls as a program has to make them, and the code that they need. */
export function withGetters(calls: readonly RawCall[], terms: PageTerms, settings: RunSettings) {
  const { multicallAddress, stateOverrides } = settings;
  const places = findCallsTo(calls, multicallAddress);
  if (places.size === 0 || !terms.address || stateOverrides?.[multicallAddress]?.code)
    return { calls };
  const target = toBytes(GETTERS_ADDRESS);
  return {
    calls: calls.map((call, i) => (places.has(i) ? { ...call, target } : call)),
    otherCode: { [GETTERS_ADDRESS]: GETTERS_PROGRAM },
  };
}
