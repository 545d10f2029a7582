import type { Layout } from "@ethin/abi/Layout";
import { hash } from "@ethin/primitives/Keccak256";
import type { Node } from "../core/node.js";
import { BOOL, BYTES32, bytesOf, elementary, isContainer, isInteger } from "../core/words.js";
import { refuse } from "../errors.js";
import { hashOf } from "../operations/bytes.js";
import { branches } from "../operations/choice.js";
import { isEqual, isLess } from "../operations/comparison.js";
import { givenValues, INPUT, isGiven, isKnown, mapGiven, truth } from "../operations/given.js";
import { convert, describe, integerFor, mismatch } from "./convert.js";

const USE = "one side of a comparison";

const isNothing = (node: Node) => isKnown(node) && node.data == null;

/** Only JavaScript gives `null` or `undefined`: as a fallback, or in an array. */
function isMissing(node: Node): Node {
  if (node.op !== INPUT) return truth(isNothing(node));
  const missing = mapGiven(node, (value) => value == null);
  return convert(missing, BOOL, USE);
}

export const isText = (value: unknown) => typeof value === "string" && !value.startsWith("0x");

/** The type of values that JavaScript gave, when the other side has none either. */
export function guessLayout(node: Node): Layout {
  const [value] = givenValues(node);
  if (typeof value === "boolean") return BOOL;
  if (typeof value === "number" || typeof value === "bigint") return integerFor(node);
  return elementary(isText(value) ? "string" : "bytes");
}

const layoutOf = (a: Node, b: Node) => a.layout ?? b.layout ?? guessLayout(a);

/** The hash of the contents of a `string` or `bytes`. What JavaScript gave travels as its hash. */
export function toHash(node: Node, layout: Layout, use: string): Node {
  const typed = convert(node, layout, use);
  if (!isGiven(node)) return hashOf(typed);
  const hashes = mapGiven(node, (value) => hash(bytesOf(layout, value)));
  return convert(hashes, BYTES32, use);
}

function comparison(compare: typeof isLess, a: Node, b: Node, layout: Layout): Node {
  if (layout.dynamic) return compare(toHash(a, layout, USE), toHash(b, layout, USE));
  // Integers keep their own signs, so that no value is changed by being compared.
  const typed = (node: Node) =>
    isInteger(layout) && isInteger(node.layout)
      ? node
      : convert(node, isInteger(layout) ? integerFor(node) : layout, USE);
  return compare(typed(a), typed(b));
}

/** Compares each value that `left` may turn out to be with each of `right`. */
const compareAll = (left: Node, right: Node, compare: (a: Node, b: Node) => Node) =>
  branches(left, (a) => branches(right, (b) => compare(a, b), BOOL), BOOL);

export const less = (left: Node, right: Node): Node =>
  compareAll(left, right, (a, b) => {
    const layout = layoutOf(a, b);
    if (!isInteger(layout) && layout.type !== "address") {
      mismatch("an integer or an address", USE, a.layout ? a : b);
    }
    return comparison(isLess, a, b, layout);
  });

export const equal = (left: Node, right: Node): Node =>
  compareAll(left, right, (a, b) => {
    if (isNothing(b)) return isMissing(a);
    if (isNothing(a)) return isMissing(b);
    const layout = layoutOf(a, b);
    if (isContainer(layout)) mismatch("a single value", USE, a.layout ? a : b);
    // Text is compared by its bytes, and all invalid UTF-8 decodes to U+FFFD.
    const given = layout.type === "string" ? [a, b].flatMap(givenValues) : [""];
    if (given.length === 0 || given.some((text) => String(text).includes("\ufffd"))) {
      refuse(`Compare ${describe(a)} with text of your own that holds no U+FFFD.`);
    }
    return comparison(isEqual, a, b, layout);
  });
