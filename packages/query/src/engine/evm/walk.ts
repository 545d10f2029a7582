// The part of the page program that steps through the plan and builds each call's data.
// Between calls the stack is: target entry columnsLeft out. The first two are positions in the plan,
// and `out` is the end of the records in memory.
import type { Assembly } from "@ethin/compress/assembler";
import { ENTRY_STEPS, GRID, SHARED_WORD, TARGET_STEPS } from "../format.js";
import { CALLDATA, field, get, set } from "./macros.js";

/** Moves on to the next call and jumps to `call`, or to `done` after the last. Enter at `step` or `run`. */
export const stepThroughRuns = (): Assembly => [
  "step: 1 DUP3 SUB SWAP2 POP DUP2 @column JUMPI", //       target entry columnsLeft out
  "SWAP3 POP POP", //                                          out entry
  [get("entrySteps"), "@sameEntries JUMPI DUP1", set("rowEntry")],
  "sameEntries: POP", //                                       out
  [get("targetStep"), "20 SUB", get("rowTarget"), "ADD", set("rowTarget")],
  [1, get("rowsLeft"), "SUB DUP1", set("rowsLeft"), "@row JUMPI"],

  ["run:", get("nextRun"), field("end"), "EQ @done JUMPI"],
  [get("nextRun"), "CALLDATALOAD DUP1 232 SHR"], //            out run position
  ["DUP1", ENTRY_STEPS - 1, "AND", set("rowEntry")],
  ["DUP1", ENTRY_STEPS, "AND 0 LT", set("entrySteps")],
  ["DUP1", TARGET_STEPS, "AND 0 LT 20 MUL", set("targetStep")],
  ["DUP2 216 SHR 0xffff AND 20 MUL", field("targets"), "ADD", set("rowTarget")],
  [GRID, "AND 0 LT"], //                                       out run isGrid
  ["DUP1 4 MUL 5 ADD", get("nextRun"), "ADD", set("nextRun")],
  // A single call is a grid of one row and one column.
  "@grid JUMPI POP 0x10001 184 SHL",
  "grid: 184 SHR DUP1 0xffff AND", //                          out sizes columns
  [set("columns"), "16 SHR 0xffff AND", set("rowsLeft")], //   out

  ["row:", get("entrySteps"), "ISZERO", get("rowEntry"), "MUL", set("fixedEntry")],
  [get("rowEntry"), get("columns"), get("rowTarget"), "SWAP3 @call JUMP"],

  ["column: SWAP3", get("targetStep"), "ADD SWAP3"],
  ["SWAP2", get("entrySteps"), "MUL", get("fixedEntry"), "ADD SWAP2"],
];

/** length position → the word of that many low bytes at that position */
const loadWord = (): Assembly => "CALLDATALOAD SWAP1 32 SUB 3 SHL SHR";

/** target entry columnsLeft out → target nextEntry columnsLeft out end, with the data up to `end` */
export const buildCalldata = (): Assembly => [
  ["DUP3 CALLDATALOAD 0 BYTE 7 MUL", get("shapes"), "ADD CALLDATALOAD"], //   … shape
  // The shape's size lands just before the data, and its selector at the start.
  ["DUP1", CALLDATA - 3, "MSTORE 232 SHR", CALLDATA, "ADD"], //               … end
  [CALLDATA + 4, "DUP5 1 ADD DUP3 DUP3 LT ISZERO @built JUMPI"], //           end at from
  "word: DUP1 CALLDATALOAD 0 BYTE DUP1 32 LT @sharedWord JUMPI", //           end at from length
  ["DUP1 DUP3 1 ADD", loadWord(), "DUP4 MSTORE"],
  "stored: ADD 1 ADD SWAP1 32 ADD SWAP1 DUP3 DUP3 LT @word JUMPI", //         end at from
  "built: SWAP5 POP POP",
];

/** The branch of `buildCalldata` for a word that stands elsewhere in the plan. */
export const loadSharedWord = (): Assembly => [
  ["sharedWord: POP DUP1 CALLDATALOAD 232 SHR", SHARED_WORD, "XOR"], //       end at from word
  ["DUP1 CALLDATALOAD 0 BYTE SWAP1 1 ADD", loadWord()],
  "DUP3 MSTORE 2 @stored JUMP", //                                            end at from 2
];
