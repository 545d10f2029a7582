// Makes a few calls in fewer bytes than Multicall3's calldata takes, code included. Each gets all the
// gas, and the program stops after one that left less than the share which its input names.
// Under `UNDO_MARK` it reverts with its reply, which undoes the writes of those calls.
import type { Assembly } from "@ethin/compress/assembler";
import { CALL_HEAD, RAW, WHOLE_SHARE } from "../encoding/format.js";
import { closeReply, isUndone, REPORT_ROOM, refuseCallbacks, writeReport } from "./frame.js";

export const shortProgram = (): Assembly => [
  [refuseCallbacks(), 0, writeReport("NUMBER")],
  [WHOLE_SHARE, "GAS 4 CALLDATALOAD 0 BYTE MUL DIV", REPORT_ROOM, 5], //  minGas out at
  "next: DUP1 CALLDATASIZE EQ DUP4 GAS LT OR @done JUMPI",
  "DUP1 20 ADD CALLDATALOAD 232 SHR", //                                  minGas out at size
  ["DUP1 DUP3", CALL_HEAD, "ADD DUP5 CALLDATACOPY"],
  "0 0 DUP3 DUP6 0 DUP7 CALLDATALOAD 96 SHR GAS CALL", //                 minGas out at size success
  [RAW, "ADD 24 SHL RETURNDATASIZE OR 224 SHL DUP4 MSTORE"],
  ["ADD", CALL_HEAD, "ADD SWAP1 4 ADD"], //                               minGas at out
  "RETURNDATASIZE 0 DUP3 RETURNDATACOPY RETURNDATASIZE ADD SWAP1 @next JUMP",
  ["done: POP", REPORT_ROOM, closeReply(), isUndone(), "@undo JUMPI RETURN"],
  "undo: REVERT",
];
