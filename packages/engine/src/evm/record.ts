// The part of the page program that writes a call's result as a record. Each piece ends at `next`.
import type { Assembly } from "@ethin/compress/assembler";
import { DOUBT, HIGH_END, PACKED, REPEAT } from "../encoding/format.js";
import { load } from "./frame.js";
import { IS_OVER_MAX_GAS } from "./gas.js";
import { get, RETURNED, set } from "./variables.js";

/** x → x b, where b counts the bytes below the highest one that is not zero. It goes on at `back`. */
const findTopByte = (back: string): Assembly => `@${back} SWAP1 @findTopByte JUMP ${back}:`;

/** back x → x b. A binary search. */
export const topByteRoutine = (): Assembly => [
  ["findTopByte: DUP1 128 SHR 0 LT 7 SHL"], //                         back x bits
  [6, 5, 4, 3].map((n) => ["DUP2 DUP2 SHR", 2n ** BigInt(2 ** n) - 1n, "LT", n, "SHL OR"]),
  "3 SHR SWAP1 SWAP2 JUMP",
];

/** success verdict → the tag of a call that is not believed */
export const tagOfVerdict = (): Assembly => [
  [IS_OVER_MAX_GAS, "AND SWAP1 RETURNDATASIZE OR ISZERO ADD", DOUBT, "ADD"],
];

/** out → out, for a call that returned one word. Nearly all do, so `next` follows without a jump. */
export const recordWord = (): Assembly => [
  [load(RETURNED), "DUP1", get("lastWord"), "EQ @sameWord JUMPI"], //  out x
  ["newWord: DUP1", set("lastWord")],
  // Values of one kind tend to have one length, which spares the search for it.
  ["254 1 DUP3", get("topByteShift"), "SHR SUB GT @otherLength JUMPI"],
  [get("wordTag"), "OR", get("wordShift"), "SHL DUP2 MSTORE", get("recordSize"), "ADD"],
];

/** out x → out, for a word that is not as long as the last */
export const recordOtherLength = (): Assembly => [
  ["otherLength: 1", set("lastKey"), findTopByte("measuredWord"), "DUP2 0 LT ADD"], // out x length
  "DUP1 DUP4 MSTORE8 SWAP1 DUP2 32 SUB 3 SHL SHL DUP3 1 ADD MSTORE", //  out length
  // No word takes the short way after one of 0 or 32 bytes: its shift is too large.
  ["DUP1 DUP1 3 SHL SHL", set("wordTag"), "DUP1 31 SUB 3 SHL", set("wordShift")],
  ["1 DUP2 31 AND SUB 3 SHL", set("topByteShift")],
  ["1 ADD DUP1", set("recordSize"), "ADD @next JUMP"],
];

/** out x → out, for a result that is the same as the last */
export const recordRepeat = (): Assembly => [
  ["sameWord:", get("lastKey"), "1 XOR @newWord JUMPI"],
  "repeat: POP 1 DUP2 SUB DUP1 MLOAD 0 BYTE", //                       out last tag
  ["DUP1 255 GT DUP4", get("repeatEnd"), "EQ AND @oneMore JUMPI"],
  ["POP POP", REPEAT, "DUP2 MSTORE8 1 ADD DUP1", set("repeatEnd"), "@next JUMP"],
  "oneMore: 1 ADD SWAP1 MSTORE8 @next JUMP",
];

/** out success → out, for any other data */
export const recordData = (): Assembly => [
  // The copy stands far enough ahead that the record never catches up with it.
  "RETURNDATASIZE DUP3 ADD 96 ADD", //                                 out success copy
  "0 32 DUP3 SUB MSTORE RETURNDATASIZE 0 DUP3 RETURNDATACOPY",
  "RETURNDATASIZE DUP2 KECCAK256 DUP3 ADD", //                         out success copy key
  [get("lastKey"), "DUP2", set("lastKey"), "XOR @newData JUMPI POP @repeat JUMP"],

  ["newData: RETURNDATASIZE ADD SWAP1", PACKED, "ADD"], //             out end tag
  "24 SHL RETURNDATASIZE OR 224 SHL DUP3 MSTORE",
  // Counting words from the end lines them up behind an error's selector too.
  "RETURNDATASIZE 31 ADD 31 NOT AND DUP2 SUB DUP3 4 ADD", //           _ end from out
  "pack: DUP3 DUP3 LT @packWord JUMPI SWAP3 POP POP POP @next JUMP",

  "packWord: DUP2 MLOAD DUP1 248 SHR @highEnd JUMPI", //               end from out x
  [findTopByte("measuredLow"), "DUP2 0 LT ADD"], //                                 end from out x length
  "SWAP1 DUP2 32 SUB 3 SHL SHL DUP2 @write JUMP", //                   end from out length bytes tag
  // `x AND -x` keeps the lowest bit that is set.
  ["highEnd: DUP1 0 SUB DUP2 AND", findTopByte("measuredHigh"), "32 SUB"], //        end from out x _ length
  ["SWAP2 SWAP1 POP DUP2", HIGH_END, "ADD"], //                        end from out length bytes tag
  "write: DUP4 MSTORE8 DUP3 1 ADD MSTORE",
  "ADD 1 ADD SWAP1 32 ADD SWAP1 @pack JUMP",
];
