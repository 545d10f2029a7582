import { type Forward, type Placement, SPARE } from "../call/program.js";
import type { Call } from "../call/read.js";

const ZERO = "0x0000000000000000000000000000000000000000";
const MULTICALL3 = "0xca11bde05977b3631167028862be2a173976ca11";

/** Arbitrum has precompiles up to 0xff, and zkSync has system contracts up to 0xffff. */
const RESERVED = /^0x0{36}/;

/** Where the program must run for the target to see the call's own sender, if anywhere. */
export function place(call: Call, forward: Forward, chosen?: string): Placement | undefined {
  const { from, to, overrides } = call;
  const isMulticall3 =
    to === MULTICALL3 &&
    !Object.entries(overrides).some(
      ([key, value]) => key.toLowerCase() === to && Object(value).code,
    );
  // Multicall3 never reads its sender, and DELEGATECALL passes the sender on from anywhere.
  const isFree = isMulticall3 || forward === "delegatecall" || forward === "none";
  const address = chosen ?? (isFree ? SPARE.address : (from ?? ZERO));

  if (address !== (from ?? ZERO)) return { ...SPARE, address };
  if (address === ZERO) {
    return {
      address,
      // Without `from`, most nodes call from zero. On any other, this jump fails, and the call with it.
      reentered: [from === undefined && "ORIGIN ORIGIN JUMPI", "CALLER ADDRESS OR"],
    };
  }
  if (RESERVED.test(address) && !chosen) return undefined;
  // The second half is for a DELEGATECALL to the sender, in which CALLER stays the same.
  return { address, reentered: "CALLER ORIGIN XOR ADDRESS ORIGIN XOR OR" };
}
