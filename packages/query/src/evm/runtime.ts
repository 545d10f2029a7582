// The code that the programs of all queries share. Comments show the stack, with its top last.
import type { Assembly } from "@ethin/compress/assembler";
import {
  ALLOWANCE,
  BASE,
  BUDGET,
  CLAIMED,
  END,
  FAILED,
  FLOOR,
  HEADER_SIZE,
  HEAP,
  IN_DOUBT,
  KEEP,
  LAPSES,
  LIMIT,
  LONG,
  MAX_GAS,
  NO_SPARE,
  OUT,
  SETTLED,
  SPARE_SHIFT,
  WHOLE_SHARE,
} from "./format.js";

/** Enough gas for the longest stretch of code between two checks, and then to reply. */
const RESERVE = 100_000;

export const load = (slot: number): Assembly => [slot, "MLOAD"];
export const store = (slot: number): Assembly => [slot, "MSTORE"];

/** Takes an amount of gas off the stack, and ends the page unless that much is left. */
export const afford = (): Assembly => [load(FLOOR), "ADD GAS LT @stop JUMPI"];

/** Keeps the row being sent, and those around it. */
export const keepRow = (): Assembly => [load(OUT), store(KEEP)];

/** Applies the presets, and shares out the gas. */
export const prologue = (): Assembly => [
  "0 preset: DUP1 CALLDATALOAD", //                       at preset
  "DUP1 16 SHL 208 SHR SWAP1 240 SHR 5 SHL", //           at value slot
  "SWAP1 DUP2 MSTORE SWAP1 8 ADD SWAP1 @preset JUMPI POP",
  [RESERVE, load(BUDGET), "GAS SUB"], //                  reserve unwanted
  "DUP2 DUP2 SGT @floor JUMPI SWAP1 floor:", //           lower higher
  ["DUP1", store(FLOOR), "GAS SUB DUP1", store(BUDGET)], // lower budget
  ["2 SHR DUP1", load(ALLOWANCE), "LT @start JUMPI"], //  lower quarter
  ["DUP1", store(ALLOWANCE), "start: POP POP"],
];

/** Replies with what has been written, which is whole events wherever the page was stopped. */
export const epilogue = (marker: Uint8Array): Assembly => [
  ["stop:", load(ALLOWANCE), load(BUDGET), "SUB"], //     usable
  ["GAS", load(FLOOR), load(BUDGET), "ADD SUB"], //       usable used
  [WHOLE_SHARE, "MUL DIV 0xffff AND NUMBER 16 SHL OR"], // header
  [32, load(BASE), "SUB MSTORE"],
  [Uint8Array.of(0x5f + marker.length), marker, 32 + HEADER_SIZE, load(BASE), "SUB MSTORE"],
  [marker.length + HEADER_SIZE, load(BASE), "SUB"], //    start
  ["DUP1", load(OUT), "SUB SWAP1 RETURN"],
];

/** The ends of a node's routine, which start from `back state` and return the node's status. */
export const settling = (): Assembly => [
  ["popInDoubt: POP inDoubt:", IN_DOUBT, "@settle JUMP"],
  ["popFailed: POP failed:", FAILED, "@settle JUMP"],
  "succeeded: 0",
  ["settle:", SETTLED, "OR DUP2 MSTORE"], //              back state
  ["settled: MLOAD", SETTLED, "XOR SWAP1 JUMP"],
];

/** Records a status that is not success, so that the client hears of the row. */
export const lapse = (): Assembly => [
  "lapse:", //                                            resume status
  [load(LAPSES), "OR", store(LAPSES), keepRow(), "JUMP"],
];

/**
 * Makes a call for a node's routine, which it ends unless the call surely succeeded. A call gets the
 * allowance and, until one has been in doubt, a share of the spare gas. The allowance grows with
 * what calls use, so that a page of heavy calls ends before one of them comes short.
 */
export const invoke = (): Assembly => [
  ["invoke:", load(ALLOWANCE), "DUP1 DUP1 5 SHR ADD"], // back …arguments allowance needed
  [load(FLOOR), "ADD GAS SUB 0 DUP2 SLT @stop JUMPI"], // back …arguments allowance spare
  [load(SPARE_SHIFT), "SHR ADD"], //                      back …arguments gas
  ["DUP1", store(END), "GAS", store(CLAIMED)], //         both are free until the data is checked
  "STATICCALL ISZERO", //                                 back failed
  ["GAS", load(CLAIMED), "SUB"], //                       back failed used
  ["DUP1", load(MAX_GAS), "LT @tooDear JUMPI"],
  ["3 MUL DUP1", load(ALLOWANCE), "LT @heavy JUMPI"], //  back failed thrice
  "trusted: POP @popFailed JUMPI JUMP",
  ["heavy: DUP1", load(END), "LT @nearLimit JUMPI"],
  ["DUP1", load(BUDGET), "3 SHR LT @trusted JUMPI"],
  ["DUP1 DUP1 2 SHR ADD", store(ALLOWANCE), "@trusted JUMP"],
  ["nearLimit: POP POP", NO_SPARE, store(SPARE_SHIFT), "@popInDoubt JUMP"],
  "tooDear: POP POP @popFailed JUMP",
];

/** Copies the return data to a read's own buffer, whose place and capacity are at `slot`. */
export const receive = (): Assembly => [
  ["receive: RETURNDATASIZE", afford()], //               back slot
  "DUP1 32 ADD MLOAD RETURNDATASIZE GT ISZERO @fits JUMPI",
  [load(HEAP), "DUP1 DUP3 MSTORE"], //                    back slot buffer
  "RETURNDATASIZE 256 ADD DUP1 DUP4 32 ADD MSTORE ADD", // back slot top
  ["DUP1", store(HEAP), "DUP1 DUP1 MUL 19 SHR ADD", afford()], // more than that memory costs
  "fits: MLOAD RETURNDATASIZE 0 DUP3 RETURNDATACOPY", //  back buffer
  ["RETURNDATASIZE ADD", store(END), 0, store(CLAIMED), "JUMP"],
];

/**
 * Fails a read unless `size` bytes of its data stand at `at`. Offsets may share data, and the codec
 * refuses to decode too much of it: past 1 MiB, where that may start, the client is left to judge.
 */
export const claim = (): Assembly => [
  "claim:", //                                            back at size
  ["DUP1 32 ADD", load(CLAIMED), "ADD", store(CLAIMED)],
  ["ADD", load(END), "LT @popFailed JUMPI"], //           back
  [load(CLAIMED), "20 SHR @popInDoubt JUMPI JUMP"],
];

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
