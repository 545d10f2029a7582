import { assemble } from "@ethin/compress/assembler";
import { fromBytes, type Hex } from "@ethin/primitives/Hex";

/**
 * Code that stands in for Multicall3's `aggregate3`, to be injected where that is not deployed. It
 * lets every call fail and trusts its input, which is always ours. It builds the reply in place:
 * `i` steps through the offset tables of calldata and reply alike, and `out` is the reply's end.
 */
export function buildAggregator(): Hex {
  const source = [
    // To any other call it is the empty account that it replaces.
    "0 CALLDATALOAD 224 SHR 0x82ad56cb EQ @start JUMPI STOP",
    "start: 32 0 MSTORE",
    "36 CALLDATALOAD DUP1 32 MSTORE", //                 count
    "5 SHL DUP1 64 ADD 0", //                            end out i
    "next: DUP1 DUP4 EQ @done JUMPI",
    "64 DUP3 SUB DUP2 64 ADD MSTORE", //                 end out i                 the result's offset
    "DUP1 68 ADD CALLDATALOAD 68 ADD", //                end out i call
    "0 0 DUP3 96 ADD CALLDATALOAD", //                   end out i call 0 0 size
    "DUP1 DUP5 128 ADD DUP8 CALLDATACOPY", //            end out i call 0 0 size   its data, at out
    "DUP6 0 DUP6 CALLDATALOAD GAS CALL", //              end out i call success
    "DUP4 MSTORE POP SWAP1", //                          end i out
    "64 DUP2 32 ADD MSTORE",
    "RETURNDATASIZE DUP2 64 ADD MSTORE 96 ADD", //       end i data
    "0 DUP2 RETURNDATASIZE ADD MSTORE", //               end i data                clears the padding
    "RETURNDATASIZE 0 DUP3 RETURNDATACOPY",
    "RETURNDATASIZE 31 ADD 31 NOT AND ADD", //           end i out
    "SWAP1 32 ADD @next JUMP", //                        end out i
    "done: POP 0 RETURN",
  ];
  // Old blocks are where Multicall3 is most often missing, and they have no PUSH0.
  return fromBytes(assemble(source, { evmVersion: "paris" }));
}
