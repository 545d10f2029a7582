// Makes a few calls in fewer bytes than Multicall3's calldata takes, code included. Its input is, for
// each call, the target (20 bytes), the size (3) and the data. Its reply is the marker and RAW records.
// Called by itself, it reverts with that reply, which undoes the writes of those calls.
import type { Assembly } from "@ethin/compress/assembler";
import { MARKER_WORD, RAW } from "../format.js";

export const shortProgram = (): Assembly => [
  // A caller with code, itself aside, is a target that wants Multicall3. Burning its gas ends the reply.
  // One without code is the sender, or the creation code that is still running.
  "CALLER EXTCODESIZE ISZERO CALLER ADDRESS EQ OR @start JUMPI INVALID",
  ["start:", MARKER_WORD, "0 MSTORE 3 GAS DIV 1 SHL 32 0"], //            minGas out at
  "next: DUP1 CALLDATASIZE EQ @done JUMPI",
  "DUP1 20 ADD CALLDATALOAD 232 SHR", //                                  minGas out at size
  "DUP1 DUP3 23 ADD DUP5 CALLDATACOPY",
  "0 0 DUP3 DUP6 0 DUP7 CALLDATALOAD 96 SHR GAS CALL", //                 minGas out at size success
  // While two thirds of the gas are left, no call has come near to running out of it.
  "DUP5 GAS LT @short JUMPI",
  [RAW, "ADD 24 SHL RETURNDATASIZE OR 224 SHL DUP4 MSTORE"],
  "ADD 23 ADD SWAP1 4 ADD", //                                            minGas at out
  "RETURNDATASIZE 0 DUP3 RETURNDATACOPY RETURNDATASIZE ADD SWAP1 @next JUMP",
  "short: POP POP", //                                                    minGas out at
  "done: 28 DUP3 SUB 28 CALLER ADDRESS EQ @undo JUMPI RETURN",
  "undo: REVERT",
];
