// Gives values the ABI types that their uses demand, and refuses those that cannot have them.
import type { AbiBaseError } from "@ethin/abi";
import type { Layout } from "@ethin/abi/Layout";
import { is as isBytes, toHex } from "@ethin/primitives/Bytes";
import { describeValue } from "@ethin/primitives/Errors";
import { copyPlain } from "@ethin/utils/internal/plain";
import { argOf, is, type Node } from "../core/node.js";
import { checkedBytesOf, INT, isInteger, UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { branches, outcomesOf } from "../operations/choice.js";
import { narrow } from "../operations/comparison.js";
import { givenValues, INPUT, input, isKnown, known, OFFSET_SIZE } from "../operations/given.js";
import { LIST } from "../operations/steps.js";

export function describe(node: Node): string {
  if (isKnown(node)) return describeValue(node.data);
  if (is(node, INPUT)) return `elements such as ${describeValue(node.data.values[0])}`;
  if (node.layout) return `a pending ${node.layout.type}`;
  return node.op === LIST ? "a list" : "an object or an array";
}

export const mismatch = (expected: string, use: string, node: Node) =>
  refuse(`Expected ${expected} as ${use}, got ${describe(node)}.`);

/** Has the codec encode a given value, and says in its error what that is for and where it stood. */
export function encodeGiven(use: string, position: number | undefined, encode: () => Uint8Array) {
  try {
    return encode();
  } catch (cause) {
    const { expected, received } = cause as AbiBaseError;
    const place = position === undefined ? "" : ` at index ${position} of the array`;
    return refuse(`Expected ${expected} as ${use}, got ${received}${place}.`, cause);
  }
}

const copies = /* @__PURE__ */ new WeakMap<readonly unknown[], readonly unknown[]>();

/** The caller may overwrite its bytes. All uses of a column share one copy, so that a page carries it once. */
function withOwnBytes(values: readonly unknown[]): readonly unknown[] {
  if (!copies.has(values)) copies.set(values, values.some(isBytes) ? copyPlain(values) : values);
  return copies.get(values) as readonly unknown[];
}

/** `node` as a value of an elementary type. `use` says what it is for, in errors. */
export function convert(node: Node, layout: Layout, use: string): Node {
  const checked = new Set<string>();

  /** The bytes that a value's word takes without its leading zeros. */
  function measure(value: unknown, position?: number): number {
    const word = encodeGiven(use, position, () => checkedBytesOf(layout, value, checked));
    let zeros = 0;
    while (zeros < 31 && word[zeros] === 0) zeros++;
    return 32 - zeros;
  }

  const convertOne = (one: Node): Node => {
    if (one.layout?.type === layout.type) return one;
    if (isKnown(one)) {
      measure(one.data);
      // Text cannot be overwritten, and equal texts are merged.
      return known(isBytes(one.data) ? toHex(one.data) : one.data, layout);
    }
    if (is(one, INPUT)) {
      const values = withOwnBytes(one.data.values);
      let width = 1;
      // Every element is checked now, so that no `orElse` hides a mistyped one.
      for (const [i, value] of values.entries()) width = Math.max(width, measure(value, i));
      return input(argOf(one, 0), values, layout, layout.dynamic ? OFFSET_SIZE : width);
    }
    if (!isInteger(one.layout) || !isInteger(layout)) mismatch(layout.type, use, one);
    return narrow(one, layout);
  };
  return branches(node, convertOne, layout);
}

const isNegative = (value: unknown) => typeof value !== "object" && Number(value) < 0;

/** The widest integer type that has the sign of what any of the nodes may be. */
export function integerFor(...nodes: readonly Node[]): Layout {
  const mayBeNegative = (one: Node) =>
    one.layout?.type[0] === "i" || givenValues(one).some(isNegative);
  return nodes.flatMap(outcomesOf).some(mayBeNegative) ? INT : UINT;
}
