// The routines that all reads share. Each may end the routine of the read that called it.
import type { Assembly } from "@ethin/compress/assembler";
import { GasRule } from "@ethin/engine";
import { CLAIMED, EASY_GAS, END, HEAP } from "./format.js";
import { afford, load, store } from "./runtime.js";

/** Makes a call for a node's routine, by the gas rule. It ends that routine unless the call succeeded. */
export const invoke = (): Assembly => [
  "invoke: DUP1 ADDRESS EQ @notCalled JUMPI", //          back outSize outAt inSize inAt target
  ["GAS DUP1", load(GasRule.STOP_GAS), "GT @stop JUMPI", GasRule.setAllowance()],
  [load(GasRule.TRIAL), "@try JUMPI"],
  ["tried: GAS", store(CLAIMED)], //                      it is free until the data is checked
  [load(GasRule.ALLOWANCE), "STATICCALL GAS", load(CLAIMED), "SUB"], // back success used
  ["DUP1", load(EASY_GAS), "GT DUP3 AND @believed JUMPI"],
  [GasRule.judgeCall(), "DUP1 @unbelieved JUMPI"], //     back success verdict
  "believed: POP ISZERO @popFailed JUMPI", //             back
  "RETURNDATASIZE 31 AND 4 EQ @selector JUMPI JUMP",
  // An `Error(string)` or a `Panic` that was returned counts as a revert. The client judges it.
  ["selector: 4 0", END, "RETURNDATACOPY", load(END), "224 SHR"],
  "DUP1 0x08c379a0 EQ SWAP1 0x4e487b71 EQ OR @popInDoubt JUMPI JUMP",
  ["unbelieved: SWAP1 POP", GasRule.IS_OVER_MAX_GAS, "AND @popFailed JUMPI"],
  [GasRule.isScant(), "@stop JUMPI @popInDoubt JUMP"],
  ["try:", GasRule.tryCall(), "ISZERO @tried JUMPI"],
  "notCalled: POP POP POP POP POP @popInDoubt JUMP",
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
