import type { Assembly } from "../../evm/assembler.js";

// A stream of words is a list of runs. A run starts with one byte: two flags and a width.
/** A byte follows that holds the number of words, less one. Without it, the run is one word. */
const COUNTED = 0x80;
/** A distance of `width` bytes follows, to copy words from. Without it, each word's low bytes do. */
const COPY = 0x40;
const MAX_RUN = 256;

const toByte = (value: number) => (256 + value).toString(16).slice(1);

/** The number of bytes in a word, leading zeros aside. */
const widthOf = (word: string) => 32 - (word.search(/[^0]|$/) >> 1);

/** Words of 64 hex digits as a stream, in hex. A long word is written once, then copied. */
export function writeWords(words: readonly string[]): string {
  const firstSeen = new Map<string, number>();
  const lastSeen = new Map<string, number>();
  let stream = "0x";
  const writeRun = (kind: number, count: number, operands: string) => {
    stream += (count > 1 ? toByte(kind | COUNTED) + toByte(count - 1) : toByte(kind)) + operands;
  };

  let literals = "";
  let literalCount = 0;
  let literalWidth = 0;
  const endLiterals = () => {
    if (literalCount > 0) writeRun(literalWidth, literalCount, literals);
    literals = "";
    literalCount = 0;
  };

  let distance = 1;
  for (let at = 0; at < words.length; ) {
    const word = words[at] as string;
    const width = widthOf(word);
    let count = 0;
    let source = 0;
    for (const from of [lastSeen.get(word), at - distance, firstSeen.get(word)]) {
      if (from === undefined) continue;
      let length = 0;
      while (length < MAX_RUN && words[at + length] === (words[from + length] ?? "")) length++;
      if (length > count) [count, source] = [length, from];
    }

    // A copy takes up to four bytes, and may cut a run of literals in two.
    if (count * Math.max(width, 1) > 4) {
      endLiterals();
      distance = at - source;
      const digits = distance.toString(16);
      const operand = digits.length % 2 ? `0${digits}` : digits;
      writeRun(COPY | (operand.length / 2), count, operand);
    } else {
      // One spare zero costs no more than the start of another run.
      if (width > literalWidth || width < literalWidth - 1 || literalCount === MAX_RUN)
        endLiterals();
      if (literalCount++ === 0) literalWidth = width;
      literals += word.slice(64 - 2 * literalWidth);
      if (!firstSeen.has(word)) firstSeen.set(word, at);
      count = 1;
    }
    for (; count > 0; count--, at++) lastSeen.set(words[at] as string, at);
  }
  endLiterals();
  return stream;
}

/** Reads the stream in calldata, and writes its words to memory from 0 on. */
export const READ_WORDS: Assembly = [
  "0 0 run:", //                                    in out
  "DUP2 CALLDATALOAD DUP1 255 SHR", //              in out bytes counted
  "DUP1 DUP3 1 BYTE MUL 1 ADD 5 SHL DUP4 ADD", //   in out bytes counted end
  "SWAP4 ADD 1 ADD SWAP1 0 BYTE", //                end out in kind
  "DUP1 63 AND SWAP1 64 AND @copy JUMPI", //        end out in width

  "literal: SWAP2 32 ADD SWAP2",
  "DUP1 DUP3 DUP3 DUP6 SUB CALLDATACOPY", //        the word ends at the new `out`
  "SWAP1 DUP2 ADD SWAP1",
  "DUP4 DUP4 LT @literal JUMPI",
  "SWAP1 SWAP2 @next JUMP", //                      end in width out

  "copy: DUP2 CALLDATALOAD",
  "DUP2 32 SUB 3 SHL SHR 5 SHL", //                 end out in width distance
  "SWAP2 ADD SWAP2", //                             end in distance out
  "word: DUP2 DUP2 SUB MLOAD DUP2 MSTORE 32 ADD",
  "DUP4 DUP2 LT @word JUMPI",

  "next: POP POP SWAP1", //                         in out
  "CALLDATASIZE DUP3 LT @run JUMPI",
];
