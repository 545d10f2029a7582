import * as Hex from "@ethin/primitives/Hex";
import type { Decoder } from "../../call/program.js";
import type { Assembly } from "../../evm/assembler.js";
import type { Input } from "../input.js";
import { writeRuns } from "./codec.js";

// Each turn copies the bytes before the next zero, and then writes the run that this zero starts.
const DECODER: Assembly = [
  "255 0 NOT DIV 127 MUL 0 0 @token JUMP", //       sevens in out. `sevens` has 0x7f in each byte
  "noRun: POP POP 31 ADD SWAP1 31 ADD SWAP1 @next JUMP",
  "ones: SWAP1 127 AND 0 NOT DUP2 1 ADD 3 SHL SHR NOT", //  … afterFirst rest word
  "1 DUP4 SUB MSTORE @skip JUMP",

  "token: DUP2 CALLDATALOAD DUP1 DUP3 MSTORE", //   sevens in out bytes
  "DUP4 DUP1 DUP3 AND ADD DUP2 OR DUP5 OR NOT", //  … zeros, which has 0x80 for each zero byte
  // Dividing by 0xff adds each byte to all those after it. The bytes that stay zero are then counted.
  "0x7f80 SWAP1 DIV DUP5 ADD DUP5 OR NOT 7 SHR 255 SWAP1 MOD", // … bytes count, up to the first zero
  "DUP1 32 EQ @noRun JUMPI SWAP1 DUP2 BYTE", //     sevens in out count control
  "SWAP3 DUP2 ADD 1 ADD SWAP3 SWAP2 ADD", //        sevens in control afterFirst
  "DUP2 127 LT @ones JUMPI 0 1 DUP3 SUB MSTORE",
  "skip: ADD next: CALLDATASIZE DUP3 LT @token JUMPI",
];

/** Run-length coding of 0x00 and 0xff, decoded to memory from 0 on. */
export function cd({ bytes }: Input): Decoder {
  return { body: DECODER, input: Hex.fromBytes(writeRuns(bytes)), start: 0 };
}
