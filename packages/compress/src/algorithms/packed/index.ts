import type { Decoder } from "../../call/program.js";
import { READ_WORDS, writeWords } from "./stream.js";
import { toTable } from "./table.js";

/**
 * Turns a canonical multicall into columns, where repeats line up: in a grid of tokens and holders,
 * one column is runs of one word and the other is one list over and over. The decoder reads the
 * columns into memory, and lays the calls out after them.
 */
export function packed(data: string): Decoder | undefined {
  const table = toTable(data);
  if (!table) return undefined;
  const { words, calls, flagged, headWords } = table;
  const offsets = 32 * words.length;
  const beforeData = flagged ? 128 : 96;

  const body = [
    READ_WORDS,
    [0, offsets + 32 * calls, "call:"], //                    i at
    [offsets, "DUP1 DUP3 SUB SWAP1 DUP4 ADD MSTORE"], //      the call's offset
    "DUP2 MLOAD 5 SHL", //                                    i at group
    "DUP1 MLOAD 32 ADD DUP1 DUP3 MSTORE", //                  the cursor moves on
    "DUP2 ADD 96 ADD", //                                     i at group cell
    "DUP1 MLOAD DUP4 MSTORE", //                              target
    flagged && "DUP2 64 ADD MLOAD DUP4 32 ADD MSTORE", //     allowFailure
    [beforeData - 32, "DUP4", beforeData - 64, "ADD MSTORE"], // the offset of the data
    "DUP2 32 ADD MLOAD 5 SHL SWAP2 96 ADD MLOAD", //          i at stride cell head
    ["DUP1 32 SHR DUP5 ADD", beforeData, "ADD"], //           i at stride cell head end
    ["SWAP4", beforeData - 28, "ADD"], //                     i end stride cell head out

    // The first word is the head: the length and the selector. Arguments follow it.
    "argument: SWAP1 DUP2 MSTORE 32 ADD", //                  i end stride cell out
    "SWAP1 DUP3 ADD SWAP1 DUP2 MLOAD SWAP1", //               i end stride cell word out
    "DUP5 DUP2 LT @argument JUMPI",

    "POP POP POP POP 31 ADD 31 NOT AND", //                   i at
    ["SWAP1 32 ADD SWAP1", 32 * calls, "DUP3 LT @call JUMPI"],
  ];
  return { body, input: writeWords(words), start: offsets - 32 * headWords + 28 };
}
