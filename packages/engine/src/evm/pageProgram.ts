// Makes the calls of a plan in order, until its gas or the reply's size runs out.
// The loop is as short as it can be for a cheap call that returns one word, since a node's time follows
// the number of instructions.
import type { Assembly } from "@ethin/compress/assembler";
import {
  blockNumber,
  closeReply,
  load,
  REPORT_ROOM,
  refuseCallbacks,
  setting,
  signedMax,
  writeReport,
} from "./frame.js";
import {
  ALLOWANCE,
  easyGas,
  GAS_PER_BYTE,
  IS_IN_DOUBT,
  isScant,
  judgeCall,
  STOP_GAS,
  setAllowance,
  setUpGas,
  TRIAL,
  tryCall,
} from "./gas.js";
import {
  recordData,
  recordOtherLength,
  recordRepeat,
  recordWord,
  tagOfVerdict,
  topByteRoutine,
} from "./record.js";
import {
  CALLDATA,
  field,
  firstRecord,
  forgetLast,
  forgetLastEntry,
  get,
  RETURNED,
  set,
} from "./variables.js";
import { buildCalldata, loadSharedWord, replaceAddress, stepThroughRuns } from "./walk.js";

/** Gas kept back for stepping, for a cold address and for the reply. */
const RESERVE = 15_000;

/** → out */
export const setUp = (): Assembly => [
  [field("largest"), GAS_PER_BYTE, "MUL", RESERVE, "ADD", setUpGas()],
  [forgetLast(), "0 NOT", set("easyFloor"), field("runs"), set("nextRun")],
  [firstRecord(), "DUP1", setting("replySize"), "ADD", set("outLimit")],
];

/** Ends the page unless the next call can have its allowance, and sets that. */
const checkGas = (): Assembly => [
  [get("easyFloor"), "GAS GT @hasGas JUMPI"],
  [load(STOP_GAS), "GAS LT @done JUMPI"],
  [easyGas(), "GAS SUB", load(STOP_GAS), signedMax(), "DUP1", set("easyFloor"), setAllowance()],
  "hasGas:",
];

/** Makes a trial of the call, if the page is making them. Then every call takes the long way. */
const tryFirst = (): Assembly => [
  [load(TRIAL), "ISZERO @ready JUMPI", forgetLastEntry()],
  [get("callSize"), CALLDATA, get("target"), tryCall(), "SWAP3 POP POP POP ISZERO @ready JUMPI"],
  ["DUP1", get("outLimit"), "LT @done JUMPI", 0, IS_IN_DOUBT, "@unbelieved JUMP"],
];

/** out gas success → records a call that was not a cheap one with a one-word result */
const judge = (): Assembly => [
  ["judge: SWAP1 GAS SWAP1 SUB", judgeCall(), forgetLastEntry()], //  out success verdict
  ["RETURNDATASIZE 2 SHL", setting("replySize"), "LT OR"],
  "DUP3 DUP2 ISZERO RETURNDATASIZE MUL 1 SHL DUP2 ADD", //                   … out worstEnd
  [get("outLimit"), "LT DUP3", IS_IN_DOUBT, "EQ", isScant(), "AND OR @done JUMPI POP"],
  "DUP1 @unbelieved JUMPI POP", //                                           out success
  "DUP1 RETURNDATASIZE 32 EQ AND @oneWord JUMPI",
  [forgetLast(), recordData()],

  ["unbelieved:", tagOfVerdict(), "DUP2 MSTORE8 1 ADD"],
  [forgetLast(), 0, set("lastKey"), "@next JUMP"],
];

/**
 * The loop over the calls, entered at `run` or `step`. `afterCall` runs once a call has its record.
 * The loop ends with a jump to `done`, with `out` on top.
 */
export const makeCalls = (afterCall?: Assembly): Assembly => [
  [recordRepeat(), recordOtherLength(), topByteRoutine(), loadSharedWord(), judge()],
  ["build:", buildCalldata(), checkGas(), tryFirst()],
  "@ready JUMP",

  ["call:", replaceAddress()], //                                            entry columnsLeft out
  ["ready: GAS 32", RETURNED, get("callSize"), CALLDATA, 0, get("target"), load(ALLOWANCE), "CALL"],
  ["DUP1 RETURNDATASIZE 32 EQ AND", get("easyFloor"), "GAS GT AND"], //      out gas success isEasy
  ["DUP4", get("outLimit"), "GT AND ISZERO @judge JUMPI"],
  ["POP oneWord: POP", recordWord()],
  ["next:", afterCall, stepThroughRuns(afterCall && "step:"), "@call JUMP"],
];

export const pageProgram = (): Assembly => [
  [refuseCallbacks(), REPORT_ROOM, firstRecord(), "SUB", writeReport(blockNumber(RETURNED))],
  [setUp(), "@run JUMP"],
  ["done:", firstRecord(), closeReply(), "RETURN"],
  makeCalls(),
];
