// Objects and arrays that the query builds, and the parts of those that contracts return.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import { argOf, type Key, make, type Node, type Operation, typeOf } from "../core/node.js";
import { outOfRange } from "../core/rows.js";
import { send } from "../core/sending.js";
import { fixedLength, isContainer, UINT } from "../core/words.js";
import { headOf } from "./checks.js";

export const assembleShape = (values: readonly unknown[], keys?: readonly Key[]) =>
  keys ? Object.fromEntries(keys.map((key, i) => [key, values[i]])) : values;

const isList = (node: Node) => [node, ...node.args].some(({ op }) => op.runsSteps);

/** An object with these keys, or without them an array. */
export const SHAPE: Operation<readonly Key[] | undefined> = {
  identity: ({ data, args }) => [JSON.stringify(data), ...args],
  canFail: false,
  parts: (args) => args,
  // Lists go last, so that a page which ends inside one has sent the rest of its row.
  send: ({ args }, builder) =>
    [...args]
      .sort((a, b) => Number(isList(a)) - Number(isList(b)))
      .map((arg) => send(builder, arg)),
  evaluate: ({ data }, values) => assembleShape(values, data),
};

export const shape = (args: readonly Node[], keys?: readonly Key[]): Node =>
  make(SHAPE, args, undefined, keys);

/** The word of an elementary part, or where the encoding of any other starts. */
const locate = (part: Layout, base: Assembly, head: Assembly): Assembly =>
  part.dynamic ? [head, "MLOAD", base, "ADD"] : [head, !isContainer(part) && "MLOAD"];

const MEMBER: Operation<number> = {
  canFail: false,
  locate(node, builder) {
    const tuple = builder.push(argOf(node, 0));
    return locate(typeOf(node), tuple, headOf(typeOf(argOf(node, 0)), node.data, tuple));
  },
  evaluate(node, [tuple]) {
    const key = Array.isArray(tuple) ? node.data : typeOf(argOf(node, 0)).keys?.[node.data];
    return (tuple as Record<Key, unknown>)[key as Key];
  },
};

export const member = (tuple: Node, position: number): Node =>
  make(MEMBER, [tuple], tuple.layout?.members?.[position], position);

const LENGTH: Operation = {
  canFail: false,
  compile: (node, [array]) => fixedLength(typeOf(argOf(node, 0))) ?? [array, "MLOAD"],
  evaluate(_, [whole]) {
    const { length } = whole as readonly unknown[] | string;
    return BigInt(typeof whole === "string" ? length / 2 - 1 : length);
  },
};

/**
 * The length of an array or of `bytes`. It is a node even for a fixed-size array, so that a loop fails
 * with the read of its array.
 */
export const lengthOf = (whole: Node): Node => make(LENGTH, [whole], UINT);

const POSITION: Operation = {
  canFail: true,
  compile: (_, [index, length]) => [length, index, "LT ISZERO @failed JUMPI", index],
  evaluate: (_, [index, length], row) =>
    Number(index) >= 0 && Number(index) < Number(length)
      ? index
      : outOfRange("get", `An array of ${length} has no index ${index}.`, row),
};

/** An index that has been checked against the length of its array. */
export const position = (index: Node, length: Node): Node => make(POSITION, [index, length], UINT);

const ELEMENT: Operation = {
  canFail: false,
  compile(node, [array, index]) {
    const base = fixedLength(typeOf(argOf(node, 0))) ? array : [array, "32 ADD"];
    return locate(typeOf(node), base, [index, typeOf(node).size, "MUL", base, "ADD"]);
  },
  evaluate: (_, [array, index]) => (array as unknown[])[Number(index)],
};

/** The element at an index that is known to be in range. */
export const element = (array: Node, index: Node): Node =>
  make(ELEMENT, [array, index], array.layout?.element);
