// The code that the programs of all queries share. Comments show the stack, with its top last.
import type { Assembly } from "@ethin/compress/assembler";
import {
  ALLOWANCE,
  BASE,
  BUDGET,
  FAILED,
  FLOOR,
  HEADER_SIZE,
  IN_DOUBT,
  KEEP,
  LAPSES,
  OUT,
  SETTLED,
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
