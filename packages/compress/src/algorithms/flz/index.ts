import * as Hex from "@ethin/primitives/Hex";
import type { Decoder } from "../../call/program.js";
import type { Assembly } from "../../evm/assembler.js";
import type { Input } from "../input.js";
import { writeFlz } from "./codec.js";

const DECODER: Assembly = [
  "0 0 token:", //                                    in out
  "1 DUP3 ADD SWAP2 CALLDATALOAD", //                 in out bytes
  "DUP1 0 BYTE DUP1 31 LT @copy JUMPI", //            in out bytes token

  "1 ADD SWAP1 POP", //                               in out n
  "DUP1 DUP4 DUP4 CALLDATACOPY",
  "SWAP2 DUP3 ADD SWAP2 ADD @next JUMP", //           in out

  "copy: DUP1 223 LT", //                             in out bytes token long
  "SWAP4 DUP5 ADD 1 ADD SWAP4", //                    `in` moves past the operands
  "DUP3 DUP2 1 ADD BYTE DUP3 31 AND 8 SHL ADD", //    in out bytes token long distance-1
  "NOT DUP5 ADD SWAP3", //                            in out source token long bytes
  "1 BYTE MUL SWAP1 5 SHR ADD 2 ADD", //              in out source n
  "DUP3 ADD SWAP2", //                                in end source out
  // The source may overlap the copy. It stays where it is, so that each step can be twice the last,
  // until steps are whole words.
  "step: DUP2 MLOAD DUP2 MSTORE",
  "DUP2 DUP2 SUB DUP1 32 GT @short JUMPI", //         in end source out gap
  "POP SWAP1 32 ADD SWAP1 32",
  "short: ADD DUP3 DUP2 LT @step JUMPI POP POP", //   in end

  "next: CALLDATASIZE DUP3 LT @token JUMPI",
];

/** FastLZ, decoded to memory from 0 on. */
export function flz({ bytes }: Input): Decoder {
  return { body: DECODER, input: Hex.fromBytes(writeFlz(bytes)), start: 0 };
}
