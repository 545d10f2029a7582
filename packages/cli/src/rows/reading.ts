import type { ChosenBlock } from "../chain/block.js";
import type { Connection } from "../chain/connect.js";

/** Where and how a command reads: one chain, at one block. */
export interface ChainReading extends Pick<Connection, "provider" | "signal"> {
  readonly chainId: number;
  readonly block: ChosenBlock;
  readonly compress: boolean;
}

export const queryOptions = ({ block, signal }: ChainReading) => ({
  block: BigInt(block.number),
  signal,
});

export const multicallOptions = (reading: ChainReading) => ({
  ...queryOptions(reading),
  compress: reading.compress,
});
