// The routines that all calls share. Each may end the routine of the node that called it.
import type { Assembly } from "@ethin/compress/assembler";
import { GasRule } from "@ethin/engine";
import { CLAIMED, EASY_GAS, END } from "./format.js";
import { load, store } from "./runtime.js";

/** target → target. Sets the allowance of a call, or ends the page or the node's routine. */
export const admitCall = (): Assembly => [
  "DUP1 ADDRESS EQ @notCalled JUMPI",
  ["GAS DUP1", load(GasRule.STOP_GAS), "GT @stop JUMPI", GasRule.setAllowance()],
];

/** Notes the gas before a call. The word is free until the data is checked. */
export const startMeter = (): Assembly => ["GAS", store(CLAIMED)];

/** Makes a static call by the gas rule, and gives its success if that can be believed. */
export const invoke = (): Assembly => [
  ["invoke:", admitCall()], //                            back outSize outAt inSize inAt target
  [load(GasRule.TRIAL), "@try JUMPI"],
  ["tried:", startMeter(), load(GasRule.ALLOWANCE), "STATICCALL"],
  ["called: GAS", load(CLAIMED), "SUB"], //               back success used
  ["DUP1", load(EASY_GAS), "GT DUP3 AND @believed JUMPI"],
  [GasRule.judgeCall(), "DUP1 @unbelieved JUMPI"], //     back success verdict
  "believed: POP RETURNDATASIZE 31 AND 4 EQ @selector JUMPI SWAP1 JUMP",
  // An `Error(string)` or a `Panic` that was returned counts as a revert. The client judges it.
  ["selector: 4 0", END, "RETURNDATACOPY SWAP1", load(END), "224 SHR"], // success back selector
  "DUP1 0x08c379a0 EQ SWAP1 0x4e487b71 EQ OR DUP3 AND @returnedError JUMPI JUMP",
  "returnedError: POP @popInDoubt JUMP",
  ["unbelieved: SWAP1 POP", GasRule.IS_OVER_MAX_GAS, "AND @popFailed JUMPI"],
  [GasRule.isScant(), "@stop JUMPI @popInDoubt JUMP"],
  ["try:", GasRule.tryCall(), "ISZERO @tried JUMPI"],
  "notCalled: POP POP POP POP POP @popInDoubt JUMP",
];

/**
 * Fails a node unless `size` bytes of its data stand at `at`. Offsets may share data, and the codec
 * refuses to decode too much of it: past 1 MiB, where that may start, the client is left to judge.
 */
export const claim = (): Assembly => [
  "claim:", //                                            back at size
  ["DUP1 32 ADD", load(CLAIMED), "ADD", store(CLAIMED)],
  ["ADD", load(END), "LT @popFailed JUMPI"], //           back
  [load(CLAIMED), "20 SHR @popInDoubt JUMPI JUMP"],
];
