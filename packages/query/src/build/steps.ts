// Lists are kept as steps: loops and choices, with a `yield` at each leaf. Mapping a list rewrites
// its leaves, so a pipeline of any length is one pass with no array in between.
import { refuse } from "../errors.js";
import {
  branches,
  eachElement,
  input,
  inputValues,
  known,
  newIndex,
  sequence,
  yielding,
} from "../graph/create.js";
import { type Index, type Input, make, type Node } from "../graph/node.js";
import { UINT } from "../graph/words.js";
import { convert, describe } from "./convert.js";

export function loop(count: Node, valueAt: (index: Index) => Node): Node {
  const index = newIndex();
  return make({ op: "loop", args: [count, index, yielding(valueAt(index))] });
}

export const add = (left: Node, right: Node): Node =>
  make({ op: "add", args: [left, right], layout: left.layout });

/** The arrays inside a JavaScript array are laid end to end, and each row loops over its stretch. */
function eachInner(node: Input): Node {
  const arrays = inputValues(node).map((array) => (Array.isArray(array) ? array : notList(node)));
  const flat = arrays.flatMap((array) => Array.from(array));
  if (flat.length === 0) return sequence([]);
  let end = 0;
  const lengths = arrays.map(({ length }) => length);
  const starts = [0, ...lengths].map((length) => (end += length));
  const column = (values: number[]) => convert(input(node.args[0], values), UINT, "a length");
  return loop(column(lengths), (index) => input(add(column(starts), index), flat));
}

const notList = (node: Node) => refuse(`Expected an array or a list, got ${describe(node)}.`);

/** The steps that yield each element of anything that can be looped over. */
export function toSteps(source: Node): Node {
  return branches(source, (node) => {
    if (node.op === "list") return node.args[0];
    if (node.op === "input") return eachInner(node);
    if (node.op === "shape" && !node.keys) return sequence(node.args.map(yielding));
    if (node.layout?.element) return eachElement(node);
    if (node.op !== "known" || !Array.isArray(node.value)) return notList(node);
    // A copy, since it is read again for each page.
    const values = [...node.value];
    if (values.length === 0) return sequence([]);
    return loop(known(BigInt(values.length), UINT), (index) => input(index, values));
  });
}

/** Moves what depends on one index to another. The loops inside get new ones too, to stay inner. */
function reindex(root: Node, from: Index, to: Index): Node {
  const copies = new Map<Node, Node>([[from, to]]);
  const copy = (node: Node): Node => {
    if (!copies.has(node) && node.indexes.some((index) => copies.has(index))) {
      if (node.op === "loop") copies.set(node.args[1], newIndex());
      copies.set(node, make({ ...node, args: node.args.map(copy) } as Node));
    }
    return copies.get(node) ?? node;
  };
  return copy(root);
}

/** Replaces each `yield` with other steps. The loops get new indexes, as a list may nest in itself. */
export function replaceYields(steps: Node, replace: (value: Node) => Node): Node {
  return branches(steps, (step) => {
    if (step.op === "yield") return replace(step.args[0]);
    if (step.op !== "loop") return sequence(step.args.map((part) => replaceYields(part, replace)));
    const [count, from, body] = step.args;
    const to = newIndex();
    return make({ op: "loop", args: [count, to, replaceYields(reindex(body, from, to), replace)] });
  });
}
