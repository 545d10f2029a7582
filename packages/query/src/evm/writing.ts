// The routines that write events. Each ends the page if the reply has no room for its event.
import type { Assembly } from "@ethin/compress/assembler";
import { LIMIT, LONG, OUT } from "./format.js";
import { afford, load, store } from "./runtime.js";

/** Writes an event that holds a word, without its leading zeros. */
export const writeWord = (): Assembly => [
  ["writeWord:", load(OUT), load(LIMIT), "LT @stop JUMPI"], // back kind word
  "DUP1 16 SHR @wide JUMPI", //                           row numbers and booleans take the short way
  "DUP1 0 LT DUP2 255 LT ADD 3 SHL @measured JUMP",
  "wide: 0", //                                           back kind word bits
  [128, 64, 32, 16, 8].map((step) => ["DUP2 DUP2", step, "ADD SHR 0 LT", step, "MUL ADD"]),
  "8 ADD measured: SWAP1 DUP2 256 SUB SHL", //            back kind bits bytes
  ["SWAP2 DUP2 3 SHR ADD 240 SHL", load(OUT), "MSTORE"], // back bytes bits
  ["SWAP1", load(OUT), "2 ADD MSTORE"], //                back bits
  ["3 SHR 2 ADD", load(OUT), "ADD", store(OUT), "JUMP"],
];

/** Writes an event that holds the contents of the `bytes` or `string` at `from`. */
export const writeBytes = (): Assembly => [
  ["writeBytes: DUP1 MLOAD DUP1 2 SHL", afford()], //     back kind from size
  ["DUP1", load(OUT), "ADD", load(LIMIT), "LT @stop JUMPI"],
  ["DUP1", LONG - 1, "LT"], //                            back kind from size isLong
  ["DUP2", LONG, "SUB DUP2 MUL DUP3 ADD DUP5 ADD"], //    back kind from size isLong start
  ["240 SHL DUP3 216 SHL OR", load(OUT), "MSTORE"],
  ["3 MUL 2 ADD", load(OUT), "ADD"], //                   back kind from size to
  ["SWAP1 DUP2 ADD", store(OUT)], //                      back kind from to
  "copy: SWAP1 32 ADD SWAP1 DUP2 MLOAD DUP2 MSTORE 32 ADD",
  ["DUP1", load(OUT), "GT @copy JUMPI POP POP POP JUMP"],
];
