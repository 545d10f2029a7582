// A program may stand in Multicall3's place, and a chain may lack Multicall3. So the calls that are meant
// for its getters, such as `getEthBalance`, go to a small contract that is injected beside the program.
import { toBytes } from "@ethin/primitives/Hex";
import type { PageTerms } from "../PreparedRead.js";
import { GETTERS_PROGRAM } from "../programs.generated.js";
import { digitsOf, type RawCall } from "../RawCall.js";
import type { RunSettings } from "../run/settings.js";

const GETTERS_ADDRESS = "0x657468696e657468696e657468696e6574686920";

/** The calls as a program has to make them, and the code that they need. */
export function withGetters(calls: readonly RawCall[], terms: PageTerms, settings: RunSettings) {
  const { multicallAddress, stateOverrides } = settings;
  const lastByte = Number(`0x${multicallAddress.slice(-2)}`);
  const isForMulticall3 = ({ target }: RawCall) =>
    target[19] === lastByte && multicallAddress.endsWith(digitsOf(target));
  if (!terms.address || stateOverrides?.[multicallAddress]?.code || !calls.some(isForMulticall3)) {
    return { calls };
  }
  const target = toBytes(GETTERS_ADDRESS);
  return {
    calls: calls.map((call) => (isForMulticall3(call) ? { ...call, target } : call)),
    otherCode: { [GETTERS_ADDRESS]: GETTERS_PROGRAM },
  };
}
