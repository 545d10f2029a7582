// The gas rule of ../gas.ts in assembly, for every program that shares out its gas among calls.
import type { Assembly } from "@ethin/compress/assembler";
import { MARGIN } from "../gas.js";
import { load, min, setting, signedMax, store } from "./frame.js";

// Words of memory. Word 0, and all from `FIRST_FREE_SLOT` on, are the program's own.
export const MIN_ALLOWANCE = 32;
/** The gas that is never spare: the least allowance, and the program's own reserve. */
const KEPT = 64;
/** With less gas than this, the page makes no further call. */
export const STOP_GAS = 96;
/** The least allowance that is ample. */
const AMPLE = 128;
/** The gas of a trial, and 0 until a call has come near its allowance. */
export const TRIAL = 160;
/** The allowance of the call being made. */
export const ALLOWANCE = 192;
export const FIRST_FREE_SLOT = 224;

/** The bits of a verdict. A call with neither is believed. */
export const IS_IN_DOUBT = 1;
export const IS_OVER_MAX_GAS = 2;

/** The most gas that copying, building or packing takes for a byte of data. */
export const GAS_PER_BYTE = 14;

/** reserve → shares out the gas. The reserve pays for what the program does between two calls. */
export const setUpGas = (): Assembly => [
  ["GAS DUP1", setting("ampleShift"), "SHR", store(AMPLE)], //           reserve start
  [setting("gasBudget"), "DUP2 SUB SWAP1"], //                           reserve unspent start
  [setting("minShift"), "SHR", setting("minAllowance"), min()], //       reserve unspent least
  // A call gets at most 63/64 of the gas that is left.
  ["DUP1", store(MIN_ALLOWANCE), "DUP1 4 SHR ADD SWAP1 SWAP2 ADD"], //   unspent kept
  ["DUP1", store(KEPT), signedMax(), store(STOP_GAS)],
];

/** → the gas under which a call is neither in doubt nor over the limit, whatever its allowance */
export const easyGas = (): Assembly => [
  load(MIN_ALLOWANCE),
  "2 SHR 1",
  setting("maxGas"),
  "SUB",
  min(),
];

/** gas → sets the allowance of the calls that start with at least that gas, from `STOP_GAS` up */
export const setAllowance = (): Assembly => [
  [load(KEPT), "SWAP1 SUB", setting("spareShift"), "SHR"],
  [load(MIN_ALLOWANCE), "ADD", store(ALLOWANCE)],
];

/** → 1 if the allowance is not ample. A doubt may then come only from the call's place in the page. */
export const isScant = (): Assembly => [load(AMPLE), load(ALLOWANCE), "LT"];

/**
 * size at target → size at target isSpent. A call that burns its gas takes half of the page with it. So
 * once one has, each call is first tried with little gas, as a static call, which leaves no trace.
 */
export const tryCall = (): Assembly => [
  ["GAS 0 0 DUP6 DUP6 DUP6", load(TRIAL), "STATICCALL POP GAS SWAP1 SUB"], // … used
  ["2 SHL", load(TRIAL), "3 MUL LT"],
];

/** success used → success verdict */
export const judgeCall = (): Assembly => [
  // A call that clears a slot which the page has set hands gas back, and can leave more than it found.
  "DUP1 0 SLT MUL 1 ADD",
  ["DUP1 1", setting("maxGas"), "SUB LT", IS_OVER_MAX_GAS, "MUL SWAP1"], // success over used
  // What is left of the allowance must also pay for handling the data.
  ["DUP1 RETURNDATASIZE", GAS_PER_BYTE, "MUL ADD", MARGIN, "MUL DUP1", load(ALLOWANCE), "LT"],
  // If a page's first allowance would have done, then none that is left in this page is ample.
  ["SWAP1 1 SHR", load(AMPLE), "GT DUP2 AND 0 SUB", load(AMPLE), "OR", store(AMPLE)],
  ["DUP1 ISZERO", load(TRIAL), "OR @judged JUMPI"], //                    success over used isNear
  [load(MIN_ALLOWANCE), setting("trialShift"), "SHR DUP1", store(TRIAL)],
  ["DUP1", load(KEPT), "ADD", store(KEPT), load(STOP_GAS), "ADD", store(STOP_GAS)],
  ["judged: SWAP1", setting("cheapFailure"), "LT", isScant(), "AND"], //  success over isNear isSuspect
  [setting("doubtsFailures"), "OR DUP4 ISZERO AND OR OR"],
];
