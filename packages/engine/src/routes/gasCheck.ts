// Multicall3 gives each call all of its gas, and has no function that tells how much is left. So a page
// ends with a call that can only finish with millions of gas to spare, and costs the node no time.
// A call that runs out of gas leaves a 64th of the cap, which is less.
//
// The check is Multicall3 calling itself. It makes empty pairing checks, which cost 45,000 gas and no
// work, and then reverts on purpose, which drops their results. Only a lack of gas leaves no reason.
import { encodeAggregate, encodeElement } from "./aggregate3.js";

const PAIRING = "08";

/** How often each level of a check repeats the one inside it: about 3.3M, 380,000 and 47,000 gas. */
export const GAS_CHECKS: readonly (readonly number[])[] = [[8, 9], [8], [1]];

/** The check, as an element of `aggregate3`. */
export function toGasCheck(multicall3: string, repeats: readonly number[]): string {
  const self = multicall3.slice(2);
  const revert = encodeElement(self, "", false);
  return repeats.reduce(
    (inner, times) => encodeElement(self, encodeAggregate([inner, revert], times)),
    encodeElement(PAIRING, ""),
  );
}
