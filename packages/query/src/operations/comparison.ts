// Comparisons, and the integer operations that ranges and arguments need.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import { argOf, make, type Node, type Operation, typeOf } from "../core/node.js";
import { sendArgs } from "../core/sending.js";
import { BOOL, bitsOf, isSigned, toComparable, UINT } from "../core/words.js";
import { checkWord } from "./checks.js";

/** The values of a node's arguments, as numbers. */
export const numbersOf = ({ args }: Node, values: readonly unknown[]) =>
  args.map((arg, i) => toComparable(typeOf(arg), values[i])) as [bigint, bigint, bigint];

const isSignedArg = (node: Node, position: number) => isSigned(typeOf(argOf(node, position)));

/** Pushes 1 for a negative argument. */
const signOf = (node: Node, position: number, word: Assembly): Assembly =>
  isSignedArg(node, position) ? [word, "255 SHR"] : 0;

const isMixed = (node: Node) => isSignedArg(node, 0) !== isSignedArg(node, 1);

const LESS: Operation = {
  canFail: false,
  compile: (node, [a, b]) =>
    isMixed(node)
      ? // Words of one sign compare as they are. Otherwise the signs decide.
        [b, a, "LT", signOf(node, 0, a), signOf(node, 1, b), "SUB SLT"]
      : [b, a, isSignedArg(node, 0) ? "SLT" : "LT"],
  evaluate(node, values) {
    const [a, b] = numbersOf(node, values);
    return a < b;
  },
};

export const isLess = (a: Node, b: Node): Node => make(LESS, [a, b], BOOL);

const EQUAL: Operation = {
  canFail: false,
  compile: (node, [a, b]) => [a, b, "EQ", isMixed(node) && [a, "255 SHR LT"]],
  evaluate(node, values) {
    const [a, b] = numbersOf(node, values);
    return a === b;
  },
};

export const isEqual = (a: Node, b: Node): Node => make(EQUAL, [a, b], BOOL);

/** Jumps to `exit` unless an integer of one type is also one of another. */
function checkFit(from: Layout, to: Layout, word: Assembly, exit: string): Assembly {
  const isWider = bitsOf(to) > bitsOf(from);
  if (isSigned(from) === isSigned(to)) return !isWider && checkWord(to, word, exit);
  if (isSigned(to) && isWider) return undefined;
  return [word, "255 SHR", exit, "JUMPI", checkWord(to, word, exit)];
}

/** On the client it keeps its exact value, and whatever uses it decides whether that will do. */
const NARROW: Operation = {
  canFail: false,
  send: sendArgs,
  compile: (node, [a]) => checkFit(typeOf(argOf(node, 0)), typeOf(node), a, "@inDoubt"),
  locate: (node, builder) => builder.push(argOf(node, 0)),
  evaluate: (node, values) => numbersOf(node, values)[0],
};

/** An integer as one of another type. */
export const narrow = (integer: Node, layout: Layout): Node => make(NARROW, [integer], layout);

function addExactly(node: Node, values: readonly unknown[]): bigint {
  const [a, b] = numbersOf(node, values);
  return a + b;
}

export const OFFSET: Operation = {
  canFail: false,
  send: sendArgs,
  compile: (_, [start, index]) => [start, index, "ADD"],
  evaluate: addExactly,
};

/** A start plus an index, which is known not to overflow. */
export const offset = (start: Node, index: Node): Node =>
  make(OFFSET, [start, index], start.layout);

/** → a + b, for words of one type. It jumps to `exit`, with the sum on the stack, on an overflow. */
export const addWords = (layout: Layout, a: Assembly, b: Assembly, exit: string): Assembly => [
  [a, b, "ADD", overflows(layout, a, b), exit, "JUMPI"],
];

/** sum → sum 1, if adding `a` and `b` has overflowed */
export const overflows = (layout: Layout, a: Assembly, b: Assembly): Assembly =>
  isSigned(layout) ? ["DUP1", a, "XOR DUP2", b, "XOR AND 255 SHR"] : ["DUP1", a, "GT"];

const PLUS: Operation = {
  canFail: false,
  compile: (node, [a, b]) => addWords(typeOf(node), a, b, "@popInDoubt"),
  evaluate: addExactly,
};

/** A part of a sum. On the client it may leave its type, as only the whole has to fit. */
export const plus = (a: Node, b: Node): Node => make(PLUS, [a, b], a.layout);

const DISTANCE: Operation = {
  canFail: false,
  compile: (node, [from, to]) => [
    // A negative number taken from a huge one could wrap around to a small one.
    isMixed(node) && [signOf(node, 0, from), to, "255 SHR AND @inDoubt JUMPI"],
    [from, to, "SUB"],
  ],
  evaluate(node, values) {
    const [from, to] = numbersOf(node, values);
    return to - from;
  },
};

/** How far an integer is from one that is not less. */
export const distance = (from: Node, to: Node): Node => make(DISTANCE, [from, to], UINT);
