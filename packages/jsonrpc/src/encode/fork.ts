import { encodeFields, encodeQuantity, type Quantity } from "./values.js";

/** The chain that a development node copies its state from. */
export interface Fork {
  readonly jsonRpcUrl?: string | undefined;
  readonly blockNumber?: Quantity | undefined;
}

export function encodeFork(fork: Fork) {
  // Hardhat takes this one number only as a JSON number.
  const blockNumber = (value: Quantity) => Number(encodeQuantity(value));
  return { forking: encodeFields(fork, { blockNumber }) };
}
