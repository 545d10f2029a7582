// Gives values the ABI types that their uses demand, and refuses those that cannot have them.
import type { AbiBaseError } from "@ethin/abi";
import type { Layout } from "@ethin/abi/Layout";
import { describeValue } from "@ethin/primitives/Errors";
import { refuse } from "../errors.js";
import { branches, input, inputAt, inputValues, known } from "../graph/create.js";
import { make, type Node } from "../graph/node.js";
import { INT, isInteger, toCheckedWord, UINT } from "../graph/words.js";

export function describe(node: Node): string {
  if (node.op === "known") return describeValue(node.value);
  if (node.op === "input") return `elements such as ${describeValue(inputAt(node, 0))}`;
  if (node.layout) return `a pending ${node.layout.type}`;
  return node.op === "list" ? "a list" : "an object or an array";
}

export const mismatch = (expected: string, use: string, node: Node) =>
  refuse(`Expected ${expected} as ${use}, got ${describe(node)}.`);

/** `node` as a value of an elementary type. `use` says what it is for, in errors. */
export function convert(node: Node, layout: Layout, use: string): Node {
  const checked = new Set<string>();

  /** The bytes that a value's word takes without its leading zeros. */
  function measure(value: unknown, position?: number): number {
    try {
      const word = toCheckedWord(layout, value, checked);
      let zeros = 0;
      while (zeros < 31 && word[zeros] === 0) zeros++;
      return 32 - zeros;
    } catch (cause) {
      const { expected, received } = cause as AbiBaseError;
      const place = position === undefined ? "" : ` at index ${position} of the array`;
      return refuse(`Expected ${expected} as ${use}, got ${received}${place}.`, cause);
    }
  }

  const convertOne = (one: Node): Node => {
    if (one.layout?.type === layout.type) return one;
    if (one.op === "known") {
      measure(one.value);
      return known(one.value, layout);
    }
    if (one.op === "input") {
      let width = 1;
      // Every element is checked now, so that no `orElse` hides a mistyped one.
      for (let i = 0; i < one.source.length; i++) {
        width = Math.max(width, measure(inputAt(one, i), i));
      }
      return input(one.args[0], one.source, one.path, layout, width);
    }
    if (!isInteger(one.layout) || !isInteger(layout)) mismatch(layout.type, use, one);
    return make({ op: "narrow", args: [one], layout, identity: [layout.type] });
  };
  return node.layout?.type === layout.type ? node : branches(node, convertOne, layout);
}

/** The values that JavaScript gave for `node`; none for one that comes from the chain. */
export const givenValues = (node: Node): unknown[] =>
  node.op === "known" ? [node.value] : node.op === "input" ? inputValues(node) : [];

/** The widest integer type that has the sign of what `node` may be. */
export function integerFor(node: Node): Layout {
  if (node.op === "choose") return node.args.slice(1).map(integerFor).includes(INT) ? INT : UINT;
  const isNegative = (value: unknown) => typeof value !== "object" && Number(value) < 0;
  return node.layout?.type[0] === "i" || givenValues(node).some(isNegative) ? INT : UINT;
}
