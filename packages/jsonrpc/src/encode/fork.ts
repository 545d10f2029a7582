import { encodeFields, encodeQuantity, type Quantity } from "./values.js";

/** The chain that a development node copies its state from. */
export interface Fork {
  /** The endpoint of the chain to copy. By default anvil keeps the one that it has. */
  readonly jsonRpcUrl?: string | undefined;
  /** The block to copy. By default the node chooses a recent one. */
  readonly blockNumber?: Quantity | undefined;
}

export function encodeFork(fork: Fork) {
  // Hardhat takes this one number only as a JSON number.
  const blockNumber = (value: Quantity) => Number(encodeQuantity(value));
  return { forking: encodeFields(fork, { blockNumber }) };
}
