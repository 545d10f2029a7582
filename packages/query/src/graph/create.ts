// The nodes that several of the query functions are made of.
import type { Layout } from "@ethin/abi/Layout";
import { type Index, type Input, type Key, make, type Node } from "./node.js";
import { BOOL, fixedLength, UINT } from "./words.js";

export const known = (value: unknown, layout?: Layout): Node =>
  make({ op: "known", args: [], value, layout, identity: [value, layout?.type] });

export const truth = (value: boolean): Node => known(value, BOOL);

export const sequence = (args: Node[]): Node => make({ op: "sequence", args });

export const yielding = (value: Node): Node => make({ op: "yield", args: [value] });

export const shape = (args: Node[], keys?: readonly Key[]): Node =>
  make({ op: "shape", args, keys, identity: [JSON.stringify(keys)] });

export function choose(condition: Node, then: Node, otherwise: Node, layout?: Layout): Node {
  if (condition.op === "known") return condition.value ? then : otherwise;
  const args: [Node, Node, Node] = [condition, then, otherwise];
  return make({ op: "choose", args, layout, identity: [layout?.type] });
}

/** Applies `change` to each value that `node` may turn out to be. */
export function branches(node: Node, change: (node: Node) => Node, layout?: Layout): Node {
  if (node.op !== "choose") return change(node);
  const [condition, then, otherwise] = node.args;
  const [first, second] = [branches(then, change, layout), branches(otherwise, change, layout)];
  return choose(condition, first, second, layout);
}

let lastOrder = 0;

export function newIndex(): Index {
  const indexes: Index[] = [];
  const order = ++lastOrder;
  const index = { ...make({ op: "index", args: [], layout: UINT, order }), indexes };
  indexes.push(index);
  return index;
}

export function input(
  position: Node,
  source: readonly unknown[],
  path: readonly Key[] = [],
  layout?: Layout,
  width = 0,
): Input {
  const identity = [source, JSON.stringify(path), layout?.type];
  return make({ op: "input", args: [position], source, path, layout, width, identity });
}

export function inputAt({ source, path }: Input, position: number): unknown {
  let value = source[position];
  for (const key of path) value = (value as Record<Key, unknown> | undefined)?.[key];
  return value;
}

export const inputValues = (node: Input) => Array.from(node.source, (_, i) => inputAt(node, i));

export function member(tuple: Node, position: number): Node {
  const layout = tuple.layout?.members?.[position];
  return make({ op: "member", args: [tuple], position, layout, identity: [position] });
}

/** It is a node even for a fixed-size array, so that a loop fails with the read of its array. */
const lengthOf = (array: Node): Node => make({ op: "length", args: [array], layout: UINT });

export const element = (array: Node, index: Node): Node =>
  make({ op: "element", args: [array, index, lengthOf(array)], layout: array.layout?.element });

/** The steps that yield each element of an array that a contract returned. */
export function eachElement(array: Node, change = (node: Node) => node): Node {
  const index = newIndex();
  const steps = yielding(change(element(array, index)));
  return make({ op: "loop", args: [lengthOf(array), index, steps] });
}

/** Zero-sized types cannot be written in Solidity, and would have no value to fail with. */
export const hasEmptyPart = (layout: Layout): boolean =>
  layout.element
    ? fixedLength(layout) === 0 || hasEmptyPart(layout.element)
    : layout.members?.length === 0 || !!layout.members?.some(hasEmptyPart);
