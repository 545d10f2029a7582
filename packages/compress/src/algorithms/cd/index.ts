import * as Hex from "@ethin/primitives/Hex";
import type { Decoder } from "../../call/program.js";
import type { Assembly } from "../../evm/assembler.js";
import type { Input } from "../input.js";
import { writeCd } from "./codec.js";

const DECODER: Assembly = [
  "0 0 token:", //                                  in out
  "DUP2 CALLDATALOAD",
  "0xffffffff 224 SHL DUP4 3 SHL SHL XOR", //       undoes the inversion of the first four bytes
  "DUP1 0 BYTE DUP1 @literal JUMPI", //             in out bytes byte

  "POP 1 BYTE SWAP2 2 ADD SWAP2", //                in out control
  "DUP1 127 AND 1 ADD SWAP1 7 SHR", //              in out n isOnes
  "0 SUB DUP1 DUP3 3 SHL SHR XOR", //               in out n word
  "DUP3 MSTORE ADD @next JUMP", //                  in out

  "literal: DUP3 MSTORE8 POP",
  "SWAP1 1 ADD SWAP1 1 ADD",
  "next: CALLDATASIZE DUP3 LT @token JUMPI",
];

/** Run-length coding of 0x00 and 0xff, decoded to memory from 0 on. */
export function cd({ bytes }: Input): Decoder {
  return { body: DECODER, input: Hex.fromBytes(writeCd(bytes)), start: 0 };
}
