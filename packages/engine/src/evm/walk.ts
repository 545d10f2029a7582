// The part of the page program that steps through the plan and builds each call's data.
// Between calls the stack is: entry columnsLeft out. `entry` is a position in the plan, and `out` is the
// end of the records in memory.
import type { Assembly } from "@ethin/compress/assembler";
import { ENTRY_STEPS, FIRST_SHAPE, GRID, SHARED_WORD, TARGET_STEPS } from "../encoding/format.js";
import { CALLDATA, field, get, set } from "./variables.js";

/** The length of a word that is an address. */
const ADDRESS = 20;

/** targetAt → sets the target */
const setTarget = (): Assembly => ["DUP1", set("targetAt"), "CALLDATALOAD 96 SHR", set("target")];

/** Moves on to the next call and jumps to `call`, or to `done` after the last. Enter at `step` or `run`. */
export const stepThroughRuns = (label: Assembly): Assembly => [
  [label, "SWAP1 1 SWAP1 SUB SWAP1 DUP2", get("nextColumn"), "JUMPI"], // entry columnsLeft out
  "SWAP2 SWAP1 POP", //                                           out entry
  [get("entrySteps"), "@sameEntries JUMPI DUP1", set("rowEntry")],
  "sameEntries: POP", //                                          out
  [get("targetStep"), "20 SUB", get("rowTarget"), "ADD", set("rowTarget")],
  [1, get("rowsLeft"), "SUB DUP1", set("rowsLeft"), "@row JUMPI"],

  ["run:", get("nextRun"), field("end"), "EQ @done JUMPI"],
  [get("nextRun"), "CALLDATALOAD DUP1 232 SHR"], //               out run position
  ["DUP1", ENTRY_STEPS - 1, "AND", set("rowEntry")],
  ["DUP1", ENTRY_STEPS, "AND 0 LT", set("entrySteps")],
  ["DUP1", TARGET_STEPS, "AND 0 LT 20 MUL", set("targetStep")],
  ["DUP1", ENTRY_STEPS + TARGET_STEPS, "AND", ENTRY_STEPS, "EQ"], // out run position onlyEntries
  ["@column @call SUB MUL @column ADD", set("nextColumn")],
  ["DUP2 216 SHR 0xffff AND 20 MUL", field("targets"), "ADD", set("rowTarget")],
  [GRID, "AND 0 LT"], //                                          out run isGrid
  ["DUP1 4 MUL 5 ADD", get("nextRun"), "ADD", set("nextRun")],
  // A single call is a grid of one row and one column.
  "@grid JUMPI POP 0x10001 184 SHL",
  "grid: 184 SHR DUP1 0xffff AND", //                             out sizes columns
  [set("columns"), "16 SHR 0xffff AND", set("rowsLeft")], //      out

  ["row:", get("entrySteps"), "ISZERO", get("rowEntry"), "MUL", set("fixedEntry")],
  [get("rowTarget"), setTarget()],
  [get("columns"), get("rowEntry"), "SWAP2 @call JUMP"], //       entry columnsLeft out

  ["column:", get("targetAt"), get("targetStep"), "ADD", setTarget()],
  ["SWAP2", get("entrySteps"), "MUL", get("fixedEntry"), "ADD SWAP2"],
];

/**
 * entry columnsLeft out → nextEntry columnsLeft out, for an entry that differs from the last only in
 * its address. Most do. Any other jumps to `build`, with its first word on the stack.
 */
export const replaceAddress = (): Assembly => [
  ["DUP3 CALLDATALOAD DUP1 248 SHR", get("addressByte"), "XOR @build JUMPI"],
  ["8 SHL 96 SHR", CALLDATA + 4, "MSTORE SWAP2", 1 + ADDRESS, "ADD SWAP2"],
];

/** length position → the word of that many low bytes at that position */
const loadWord = (): Assembly => "CALLDATALOAD SWAP1 32 SUB 3 SHL SHR";

/** entry columnsLeft out first → nextEntry columnsLeft out, for any entry */
export const buildCalldata = (): Assembly => [
  ["0 BYTE DUP1", FIRST_SHAPE - 1, "LT"], //                                  … byte hasShape
  [FIRST_SHAPE, "DUP3 SUB DUP2 MUL 7 MUL", field("shapes"), "ADD CALLDATALOAD"],
  // The shape's size lands just before the data, and its selector at the start.
  ["DUP1", CALLDATA - 3, "MSTORE 232 SHR DUP1", set("callSize")], //          … byte hasShape size
  ["SWAP2", ADDRESS, "XOR DUP3 36 XOR OR 8 SHL", ADDRESS, "OR", set("addressByte")],
  ["DUP5 ADD SWAP1", CALLDATA, "ADD SWAP1", CALLDATA + 4, "SWAP1"], //        … end at from
  "DUP3 DUP3 LT ISZERO @built JUMPI",
  "word: DUP1 CALLDATALOAD 0 BYTE DUP1 32 LT @sharedWord JUMPI", //           end at from length
  ["DUP1 DUP3 1 ADD", loadWord(), "DUP4 MSTORE"],
  "stored: ADD 1 ADD SWAP1 32 ADD SWAP1 DUP3 DUP3 LT @word JUMPI", //         end at from
  "built: SWAP5 POP POP POP",
];

/** The branch of `buildCalldata` for a word that stands elsewhere in the plan. */
export const loadSharedWord = (): Assembly => [
  ["sharedWord: POP DUP1 CALLDATALOAD 232 SHR", SHARED_WORD, "XOR"], //       end at from word
  ["DUP1 CALLDATALOAD 0 BYTE SWAP1 1 ADD", loadWord()],
  "DUP3 MSTORE 2 @stored JUMP", //                                            end at from 2
];
