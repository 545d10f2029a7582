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

export function compare(op: "equal" | "less", left: Node, right: Node): Node {
  const compareOne = (a: Node, b: Node): Node => {
    if (op === "equal" && isNothing(b)) return isMissing(a);
    if (op === "equal" && isNothing(a)) return isMissing(b);
    const layout = a.layout ?? b.layout ?? guessLayout(a);
    if (isContainer(layout) || (op === "less" && !isInteger(layout) && layout.type !== "address")) {
      mismatch(
        op === "less" ? "an integer or an address" : "a single value",
        USE,
        a.layout ? a : b,
      );
    }
    // Text is compared by its bytes, and all invalid UTF-8 decodes to U+FFFD.
    const given = layout.type === "string" ? [a, b].flatMap(givenValues) : [""];
    if (given.length === 0 || given.some((text) => String(text).includes("\ufffd"))) {
      refuse(`Compare ${describe(a)} with text of your own that holds no U+FFFD.`);
    }
    // Integers keep their own signs, so that no value is changed by being compared.
    const typed = (node: Node) =>
      isInteger(layout) && isInteger(node.layout)
        ? node
        : convert(node, isInteger(layout) ? integerFor(node) : layout, USE);
    return make({ op, args: [typed(a), typed(b)], layout: BOOL });
  };
  return branches(left, (a) => branches(right, (b) => compareOne(a, b), BOOL), BOOL);
}
