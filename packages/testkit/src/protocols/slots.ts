import { toHex } from "viem/utils";
import type { State } from "../chain/types.js";
import { seeded } from "../random.js";

/** The genesis state of a contract whose first `count` slots hold random words. */
export function filledSlots(count: number) {
  const random = seeded("slots");
  const address = random.address();
  const words = Array.from({ length: count }, () => random.hex(32));
  const storage = Object.fromEntries(words.map((word, slot) => [toHex(slot), word]));
  const state: State = { [address]: { code: "0x00", storage } };
  return { state, address, words };
}
