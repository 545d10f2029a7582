// Makes the calls of a plan in order, until its gas or the reply's size runs out.
import type { Assembly } from "@ethin/compress/assembler";
import { IN_DOUBT, NO_SPARE } from "../format.js";
import {
  acceptOnlyPlans,
  CALLDATA,
  field,
  firstRecord,
  get,
  min,
  reply,
  set,
  slotOf,
} from "./macros.js";
import { recordData, recordRepeat, recordWord } from "./record.js";
import { buildCalldata, loadSharedWord, stepThroughRuns } from "./walk.js";

/** Gas kept back for stepping, for a cold address and for the reply. */
const RESERVE = 15_000;

/** The most gas that building or packing takes for a byte of data. */
const GAS_PER_BYTE = 14;

/** → out */
export const setUp = (): Assembly => [
  ["GAS DUP1", set("startGas"), field("allowanceShift"), "SHR", field("allowance"), min()],
  ["DUP1", set("allowance")], //                                            allowance
  // A call gets at most 63/64 of the gas that is left.
  ["DUP1 DUP1 4 SHR ADD", field("largest"), GAS_PER_BYTE, "MUL ADD", RESERVE, "ADD", set("minGas")],
  ["2 SHR 1", field("maxGas"), "SUB", min(), set("easyGas")],
  [field("spareShift"), set("spareShift"), field("shapes"), set("shapes")],
  [field("runs"), set("nextRun")],
  [firstRecord(), "DUP1", field("replySize"), "ADD", set("outLimit")],
];

/** gas → the allowance of a call made with that much gas left */
const allowanceAt = (): Assembly => [
  [get("allowance"), "DUP1 SWAP2 SUB", get("spareShift"), "SHR ADD"],
];

/** out success gas used → records a call that was not a cheap one with a one-word result */
const judge = (): Assembly => [
  ["SWAP1", allowanceAt()], //                                              out success used allowance
  // A target can catch its own lack of gas, so success proves nothing. A third leaves room for one
  // that hands only half of its gas on, and leaves enough to pack the data.
  ["DUP2 RETURNDATASIZE", GAS_PER_BYTE, "MUL ADD 3 MUL DUP2 LT"],
  ["RETURNDATASIZE 2 SHL", field("replySize"), "LT OR"], //                 … used allowance inDoubt
  ["SWAP2 1 SWAP1 SUB 1", field("maxGas"), "SUB GT ISZERO 1 SHL"], //       … inDoubt allowance isOver
  "SWAP1 SWAP2 OR", //                                                      out success allowance verdict
  "DUP4 DUP2 ISZERO RETURNDATASIZE MUL 1 SHL DUP2 ADD", //                  … out worstEnd
  [get("outLimit"), "LT @done JUMPI POP"],
  "DUP1 @doubt JUMPI POP POP", //                                           out success
  "DUP1 RETURNDATASIZE 32 EQ AND @costlyWord JUMPI",
  recordData(),

  // The first doubt in the second half of a page may come only from its place. It starts the next page.
  ["doubt: DUP4 DUP2 1 EQ", get("spareShift"), NO_SPARE, "GT AND"],
  [get("startGas"), "2 SHR DUP5 LT AND @done JUMPI POP"],
  // From here on a call gets only its allowance, so that many burners fit into one page.
  [NO_SPARE, set("spareShift"), 0, set("lastKey")],
  [IN_DOUBT - 1, "ADD DUP4 MSTORE8 POP POP 1 ADD @next JUMP"],
];

/**
 * The loop over the calls, entered at `run` or `step`. `afterCall` runs once a call has its record.
 * The loop ends with a jump to `done`, with `out` on top.
 */
export const makeCalls = (afterCall?: Assembly): Assembly => [
  [recordRepeat(), loadSharedWord()],
  ["cheapWord: POP POP costlyWord: POP", recordWord()],
  ["next:", afterCall, stepThroughRuns()],
  ["call:", get("minGas"), "GAS LT @done JUMPI"], //                        target entry columnsLeft out
  [buildCalldata(), "GAS"], //                                              … out end gas
  [32, slotOf("word"), CALLDATA, "DUP5 SUB", CALLDATA, "0"],
  ["DUP11 CALLDATALOAD 96 SHR DUP7", allowanceAt(), "CALL"], //             … out end gas success
  "SWAP2 POP GAS DUP2 SUB", //                                              … out success gas used
  ["DUP1", get("easyGas"), "GT DUP4 AND RETURNDATASIZE 32 EQ AND"],
  ["DUP5", get("outLimit"), "GT AND @cheapWord JUMPI"],
  judge(),
];

export const pageProgram = (): Assembly => [
  [acceptOnlyPlans(), setUp(), "@run JUMP"],
  ["done:", firstRecord(), get("startGas"), reply()],
  makeCalls(),
];
