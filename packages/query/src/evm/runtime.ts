// The code that the programs of all queries share. Comments show the stack, with its top last.
import type { Assembly } from "@ethin/compress/assembler";
import { Frame, GasRule, SETTINGS_SIZE } from "@ethin/engine";
import {
  BASE,
  DOUBT_BIT,
  EASY_GAS,
  END,
  FAILED,
  FLOOR,
  KEEP,
  OUT,
  SETTLED,
  STATUSES,
} from "./format.js";

/** Enough gas for the longest piece of code between two checks, and then to reply. */
const RESERVE = 100_000;

export const load = (slot: number) => Frame.load(slot);
export const store = (slot: number) => Frame.store(slot);

/** Takes an amount of gas off the stack, and ends the page unless that much is left. */
export const afford = (): Assembly => [load(FLOOR), "ADD GAS LT @stop JUMPI"];

/** Keeps the row being sent, and those around it. */
export const keepRow = (): Assembly => [load(OUT), store(KEEP)];

/** Applies the presets, starts the reply, and shares out the gas. */
export const prologue = (): Assembly => [
  [Frame.refuseCallbacks(), SETTINGS_SIZE, "preset: DUP1 CALLDATALOAD"], // at preset
  "DUP1 16 SHL 208 SHR SWAP1 240 SHR 5 SHL", //           at value slot
  "SWAP1 DUP2 MSTORE SWAP1 8 ADD SWAP1 @preset JUMPI POP",
  [Frame.REPORT_ROOM, load(BASE), "SUB", Frame.writeReport(Frame.blockNumber(END))],
  [RESERVE, GasRule.setUpGas(), GasRule.easyGas(), store(EASY_GAS)],
  [load(GasRule.MIN_ALLOWANCE), load(GasRule.STOP_GAS), "SUB", store(FLOOR)],
];

/** Replies with what has been written, which is whole events wherever the page was stopped. */
export const epilogue = (): Assembly => [
  "stop:",
  load(OUT),
  load(BASE),
  Frame.closeReply(),
  "RETURN",
];

/** The ends of a node's routine, which start from `back state` and return the node's status. */
export const settling = (): Assembly => [
  ["popInDoubt: POP inDoubt:", DOUBT_BIT, "@settle JUMP"],
  ["popFailed: POP failed:", FAILED, "@settle JUMP"],
  "succeeded: 0",
  ["settle:", SETTLED, "OR DUP2 MSTORE"], //              back state
  ["settled: MLOAD", SETTLED, "XOR SWAP1 JUMP"],
];

/** Records a status that is not success, so that the client hears of the row. */
export const noteFailure = (): Assembly => [
  "noteFailure:", //                                            resume status
  [load(STATUSES), "OR", store(STATUSES), keepRow(), "JUMP"],
];
