// The routines that write events.
import type { Assembly } from "@ethin/compress/assembler";
import { LIMIT, LONG, NEW_ROW, OUT } from "./format.js";
import { copy } from "./memory.js";
import { afford, load, store } from "./runtime.js";

/** Ends the page if the reply is full. */
export const checkRoom = (): Assembly => [load(OUT), load(LIMIT), "LT @stop JUMPI"];

/** header → where the event's content goes. It writes a header of one byte or two. */
const putHeader = (): Assembly => [
  "DUP1 255 LT SWAP1 DUP2 3 SHL 248 SUB SHL", //          isLong bytes
  [load(NEW_ROW), "OR", load(OUT), "MSTORE 0", store(NEW_ROW)],
  [load(OUT), "ADD 1 ADD"],
];

/**
 * Writes an event that holds a word, without its leading zeros. `putWord` does so even when the reply is
 * full, for the few events that the program has kept room for.
 */
export const writeWord = (): Assembly => [
  ["writeWord:", checkRoom()], //                         back header word
  "putWord: DUP1 16 SHR @wide JUMPI", //                  row numbers and booleans take the short way
  "DUP1 0 LT DUP2 255 LT ADD 3 SHL @measured JUMP",
  "wide: DUP1 128 SHR 0 LT 7 SHL", //                     back header word bits
  [6, 5, 4, 3].map((n) => ["DUP2 DUP2 SHR", 2n ** BigInt(2 ** n) - 1n, "LT", n, "SHL OR"]),
  "8 ADD measured: SWAP1 DUP2 256 SUB SHL SWAP1 3 SHR", // back header bytes size
  ["SWAP1 SWAP2 DUP2 ADD", putHeader()], //               back bytes size at
  ["SWAP2 DUP3 MSTORE ADD", store(OUT), "JUMP"],
];

/** Writes an event that holds the contents of the `bytes` or `string` at `from`. */
export const writeBytes = (): Assembly => [
  ["writeBytes: DUP1 MLOAD DUP1 2 SHL", afford()], //     back header from size
  ["DUP1", load(OUT), "ADD", load(LIMIT), "LT @stop JUMPI"],
  ["SWAP2 DUP3", LONG - 1, "LT @long JUMPI"], //          back size from header
  ["DUP3 ADD", putHeader(), "SWAP1 32 ADD MLOAD DUP2 MSTORE"], // back size at
  ["ADD", store(OUT), "JUMP"],
  ["long:", LONG, "ADD", putHeader(), "DUP3 232 SHL DUP2 MSTORE 3 ADD"], // back size from at
  ["DUP3 DUP2 ADD", store(OUT), "SWAP1 32 ADD", copy(), "JUMP"],
];
