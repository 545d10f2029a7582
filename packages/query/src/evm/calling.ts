// The routines that all reads share. Each may end the routine of the read that called it.
import type { Assembly } from "@ethin/compress/assembler";
import {
  ALLOWANCE,
  BUDGET,
  CLAIMED,
  END,
  FLOOR,
  HEAP,
  MAX_GAS,
  NO_SPARE,
  SPARE_SHIFT,
} from "./format.js";
import { afford, load, store } from "./runtime.js";

/**
 * Makes a call for a node's routine, which it ends unless the call surely succeeded. A call gets the
 * allowance and, until one has been in doubt, a share of the spare gas. The allowance grows with
 * what calls use, so that a page of heavy calls ends before one of them comes short.
 */
export const invoke = (): Assembly => [
  "invoke: DUP1 ADDRESS EQ @ownAddress JUMPI", //         back outSize outAt inSize inAt target
  [load(ALLOWANCE), "DUP1 DUP1 5 SHR ADD"], //            back …arguments allowance needed
  [load(FLOOR), "ADD GAS SUB 0 DUP2 SLT @stop JUMPI"], // back …arguments allowance spare
  [load(SPARE_SHIFT), "SHR ADD"], //                      back …arguments gas
  ["DUP1", store(END), "GAS", store(CLAIMED)], //         both are free until the data is checked
  "STATICCALL ISZERO", //                                 back failed
  ["GAS", load(CLAIMED), "SUB"], //                       back failed used
  ["DUP1", load(MAX_GAS), "LT @tooDear JUMPI"],
  ["3 MUL DUP1", load(ALLOWANCE), "LT @heavy JUMPI"], //  back failed thrice
  "trusted: POP @popFailed JUMPI", //                     back
  "RETURNDATASIZE 31 AND 4 EQ @selector JUMPI JUMP",
  // An `Error(string)` or a `Panic` that was returned counts as a revert. The client judges it.
  ["selector: 4 0", END, "RETURNDATACOPY", load(END), "224 SHR"],
  "DUP1 0x08c379a0 EQ SWAP1 0x4e487b71 EQ OR @popInDoubt JUMPI JUMP",
  ["heavy: DUP1", load(END), "LT @nearLimit JUMPI"],
  ["DUP1", load(BUDGET), "3 SHR LT @trusted JUMPI"],
  ["DUP1 DUP1 2 SHR ADD", store(ALLOWANCE), "@trusted JUMP"],
  ["nearLimit: POP POP", NO_SPARE, store(SPARE_SHIFT), "@popInDoubt JUMP"],
  "ownAddress: POP POP POP POP POP @popInDoubt JUMP",
  "tooDear: POP POP @popFailed JUMP",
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
