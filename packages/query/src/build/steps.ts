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

/** The arrays inside a JavaScript array are laid end to end, and each row loops over its kept. */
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
