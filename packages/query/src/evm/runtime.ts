// The code that the programs of all queries share. Comments show the stack, with its top last.
import type { Assembly } from "@ethin/compress/assembler";
import { Frame, GasRule, SETTINGS_SIZE } from "@ethin/engine";
import {
  BASE,
  EASY_GAS,
  END,
  FAILED,
  FLOOR,
  IN_DOUBT,
  KEPT,
  OUT,
  SETTLED,
  STATUSES,
  TROUBLES,
} from "./format.js";

/** Enough gas for the longest piece of code between two checks, and then to reply. */
const RESERVE = 100_000;

export const load = (slot: number) => Frame.load(slot);
export const store = (slot: number) => Frame.store(slot);

export const increment = (slot: number): Assembly => [load(slot), "1 ADD", store(slot)];

/** Takes an amount of gas off the stack, and ends the page unless that much is left. */
export const afford = (): Assembly => [load(FLOOR), "ADD GAS LT @stop JUMPI"];

/** Ends the page when its gas is used up. */
export const checkGas = (): Assembly => [load(FLOOR), "GAS LT @stop JUMPI"];

/** Keeps the row being sent, and those around it. */
export const keepRow = (): Assembly => increment(KEPT);

/** Keeps the row, and has its variables sent, since the client goes through that row itself. */
export const leaveRowToClient = (): Assembly => [keepRow(), increment(TROUBLES)];

/** Applies the presets, starts the reply, and shares out the gas. */
export const prologue = (): Assembly => [
  [SETTINGS_SIZE, "CALLDATALOAD 232 SHR"],
  "preset: DUP1 CALLDATALOAD DUP1 2 BYTE SWAP1 240 SHR 5 SHL", // at size slot
  "DUP3 3 ADD CALLDATALOAD DUP3 3 SHL 256 SUB SHR SWAP1 MSTORE",
  "ADD 3 ADD DUP1 CALLDATASIZE GT @preset JUMPI POP",
  [Frame.REPORT_ROOM, load(BASE), "SUB", Frame.writeReport(Frame.blockNumber(END))],
  [RESERVE, GasRule.setUpGas(), GasRule.easyGas(), store(EASY_GAS)],
  [load(GasRule.MIN_ALLOWANCE), load(GasRule.STOP_GAS), "SUB", store(FLOOR)],
];

/** Ends a query that has run to its end. If the client has nothing more to ask, it needs no full report. */
export const finish = (beforeReply: Assembly): Assembly => [
  [load(TROUBLES), "@stop JUMPI", beforeReply],
  [load(OUT), load(BASE), Frame.closeBriefReply(), "RETURN"],
];

export const reply = (): Assembly => [load(OUT), load(BASE), Frame.closeReply(), "RETURN"];

/** The ends of a node's routine, which start from `back state` and return the node's status. */
export const settling = (): Assembly => [
  ["popInDoubt: POP inDoubt:", IN_DOUBT, "@settle JUMP"],
  ["popFailed: POP failed:", FAILED, "@settle JUMP"],
  "succeeded: 0",
  ["settle:", SETTLED, "OR DUP2 MSTORE"], //              back state
  ["settled: MLOAD", SETTLED, "XOR SWAP1 JUMP"],
];

/** Records a status that is not success, so that the client hears of the row. */
export const noteTrouble = (): Assembly => [
  "noteTrouble:", //                                      resume status
  [load(STATUSES), "OR", store(STATUSES), leaveRowToClient(), "JUMP"],
];
