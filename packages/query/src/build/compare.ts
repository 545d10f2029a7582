import type { Layout } from "@ethin/abi/Layout";
import { refuse } from "../errors.js";
import { branches, input, truth } from "../graph/create.js";
import { make, type Node } from "../graph/node.js";
import { BOOL, elementary, isContainer, isInteger } from "../graph/words.js";
import { convert, describe, givenValues, integerFor, mismatch } from "./convert.js";

const USE = "one side of a comparison";

const isNothing = (node: Node) => node.op === "known" && node.value == null;

/** Only JavaScript gives `null` or `undefined`: as a fallback, or in an array. */
function isMissing(node: Node): Node {
  if (node.op !== "input") return truth(isNothing(node));
  const missing = givenValues(node).map((value) => value == null);
  return convert(input(node.args[0], missing), BOOL, USE);
}

/** The type of values that JavaScript gave, when the other side has none either. */
function guessLayout(node: Node): Layout {
  const [value] = givenValues(node);
  if (typeof value === "boolean") return BOOL;
  if (typeof value === "number" || typeof value === "bigint") return integerFor(node);
  return elementary(typeof value === "string" && !value.startsWith("0x") ? "string" : "bytes");
}

const layoutOf = (a: Node, b: Node) => a.layout ?? b.layout ?? guessLayout(a);

function comparison(op: "equal" | "less", a: Node, b: Node, layout: Layout): Node {
  // Integers keep their own signs, so that no value is changed by being compared.
  const typed = (node: Node) =>
    isInteger(layout) && isInteger(node.layout)
      ? node
      : convert(node, isInteger(layout) ? integerFor(node) : layout, USE);
  return make({ op, args: [typed(a), typed(b)], layout: BOOL });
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
    return comparison("less", a, b, layout);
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
    return comparison("equal", a, b, layout);
  });
