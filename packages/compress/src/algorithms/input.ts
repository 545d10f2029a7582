import type { EvmVersion } from "../evm/assembler.js";
import type { Matches } from "./matches.js";

/** What an algorithm works from. */
export interface Input {
  readonly bytes: Uint8Array;
  /** Found on first use, and shared by the algorithms. */
  readonly matches: () => Matches;
  readonly evmVersion: EvmVersion;
  readonly optimize: "size" | "gas";
  /** Values that one instruction gives where the code will run, such as the sender's address. */
  readonly environment: ReadonlyMap<bigint, string>;
}
