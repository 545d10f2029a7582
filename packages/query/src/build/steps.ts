// Lists are kept as steps: loops and choices, with a `yield` at each leaf. Mapping a list rewrites
// its leaves, so a pipeline of any length is one pass with no array in between.
import { argOf, is, type Node } from "../core/node.js";
import { UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { eachElement, loopOver } from "../loops/create.js";
import { branches, CHOOSE } from "../operations/choice.js";
import { offset } from "../operations/comparison.js";
import { INPUT, type Input, input, isKnown, uint } from "../operations/given.js";
import { LIST, sequence, yielding } from "../operations/steps.js";
import { SHAPE } from "../operations/structure.js";
import { convert, describe } from "./convert.js";

/** The arrays inside a JavaScript array are laid end to end, and each row loops over its own part. */
function eachInner(node: Input): Node {
  const arrays = node.data.values.map((array) => (Array.isArray(array) ? array : notList(node)));
  const flat = arrays.flatMap((array) => Array.from(array));
  if (flat.length === 0) return sequence([]);
  let end = 0;
  const lengths = arrays.map(({ length }) => length);
  const starts = [0, ...lengths].map((length) => (end += length));
  const column = (values: number[]) => convert(input(argOf(node, 0), values), UINT, "a length");
  return loopOver(column(lengths), (index) => input(offset(column(starts), index), flat));
}

const notList = (node: Node) => refuse(`Expected an array or a list, got ${describe(node)}.`);

/** The steps that yield each element of anything that can be looped over. */
export function toSteps(source: Node): Node {
  return branches(source, (node) => {
    if (node.op === LIST) return argOf(node, 0);
    if (is(node, INPUT)) return eachInner(node);
    if (is(node, SHAPE) && !node.data) return sequence(node.args.map(yielding));
    if (node.layout?.element) return eachElement(node);
    if (!isKnown(node) || !Array.isArray(node.data)) return notList(node);
    // A copy, since it is read again for each page.
    const values = [...node.data];
    if (values.length === 0) return sequence([]);
    return loopOver(uint(values.length), (index) => input(index, values));
  });
}

/** What `build` makes of a list. The rows of one that a simulation reads can be had only inside that. */
export function fromList(source: Node, build: (list: Node) => Node): Node {
  const [condition, list] = source.args as [Node?, Node?];
  const isSimulated = source.op === CHOOSE && condition?.op.extend && list;
  const extended =
    isSimulated && condition.op.extend?.(condition, list, () => fromList(list, build));
  return extended || build(source);
}
