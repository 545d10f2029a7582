// The page program for calls that must not see each other's writes. The outer frame calls the program
// once for each group. That inner frame makes the group's calls and reverts, which undoes their writes.
// Its revert data is its memory: the variables, which go to the next frame behind the plan, and records.
import type { Assembly } from "@ethin/compress/assembler";
import { blockNumber, closeReply, REPORT_ROOM, refuseCallbacks, writeReport } from "./frame.js";
import { makeCalls, setUp } from "./pageProgram.js";
import {
  field,
  firstRecord,
  forgetLast,
  get,
  RETURNED,
  set,
  slotOf,
  VARIABLES_SIZE,
} from "./variables.js";

const outerFrame = (): Assembly => [
  ["CALLDATASIZE", VARIABLES_SIZE, "ADD DUP1", writeReport(blockNumber(RETURNED))],
  [REPORT_ROOM, "ADD DUP1 CALLDATASIZE 0 0 CALLDATACOPY"], //               first out
  ["group: 0 0 CALLDATASIZE", VARIABLES_SIZE, "ADD 0 0 ADDRESS GAS CALL POP"],
  [VARIABLES_SIZE, "0 CALLDATASIZE RETURNDATACOPY"],
  [firstRecord(), "DUP1 RETURNDATASIZE SUB"], //                            first out from size
  "DUP1 SWAP2 DUP4 RETURNDATACOPY ADD", //                                  first out
  ["CALLDATASIZE", slotOf("hasMore"), "ADD MLOAD @group JUMPI"],
  ["SWAP1", closeReply(), "RETURN"],
];

const innerFrame = (): Assembly => [
  [VARIABLES_SIZE, field("end"), "0 CALLDATACOPY"],
  [get("nextGroup"), "DUP1 ISZERO", field("groups"), "MUL ADD"], //         group
  ["DUP1 2 ADD", set("nextGroup"), "CALLDATALOAD 240 SHR", set("callsLeft")],
  [get("hasMore"), 0, set("hasMore"), 0, set("repeatEnd"), "@resume JUMPI"],
  [setUp(), "@run JUMP"],
  ["resume:", forgetLast(), get("entry"), get("columnsLeft"), firstRecord(), "@step JUMP"],

  // The next frame's records start afresh, so what this one wrote comes off the limit.
  ["done:", firstRecord(), "DUP2 SUB", get("outLimit"), "SUB", set("outLimit"), "0 REVERT"],
  makeCalls([
    [1, get("callsLeft"), "SUB DUP1", set("callsLeft"), "@step JUMPI"],
    ["SWAP2", set("entry"), set("columnsLeft"), 1, set("hasMore"), "@done JUMP"],
  ]),
];

export const isolatingProgram = (): Assembly => [
  [refuseCallbacks(), field("end"), "CALLDATASIZE GT @inner JUMPI"],
  outerFrame(),
  ["inner:", innerFrame()],
];
