// What `setBits` needs to know of an unsigned word.
import type { Operation } from "../core/node.js";
import { numbersOf } from "./comparison.js";

/** word → the word without its lowest set bit */
const CLEAR_LOWEST = "1 DUP2 SUB AND";

export const BIT_COUNT: Operation = {
  canFail: false,
  compile: (_, [word], builder) => [
    [0, word, builder.repeat("DUP1", [CLEAR_LOWEST, "SWAP1 1 ADD SWAP1"]), "POP"], // count word
  ],
  evaluate: (node, values) =>
    BigInt(numbersOf(node, values)[0].toString(2).replaceAll("0", "").length),
};

export const WITHOUT_LOWEST_BIT: Operation = {
  canFail: false,
  compile: (_, [word]) => [word, CLEAR_LOWEST],
  evaluate(node, values) {
    const [word] = numbersOf(node, values);
    return word & (word - 1n);
  },
};

/** The position of the lowest set bit, in a word that has one. */
export const LOWEST_BIT: Operation = {
  canFail: false,
  compile: (_, [word]) => [
    [word, "DUP1 0 SUB AND 0"], //                        bit position
    [7, 6, 5, 4, 3, 2, 1, 0].map((n) => ["DUP2 DUP2", 2 ** n, "ADD SHR 0 LT", n, "SHL OR"]),
    "SWAP1 POP",
  ],
  evaluate(node, values) {
    const [word] = numbersOf(node, values);
    return BigInt((word & -word).toString(2).length - 1);
  },
};
