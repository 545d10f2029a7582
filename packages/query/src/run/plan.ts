import { argOf, is, type Node, withArgs } from "../core/node.js";
import { refuse } from "../errors.js";
import { eachElement, LOOP } from "../loops/create.js";
import { INDEX } from "../loops/loop.js";
import { branches, CHOOSE } from "../operations/choice.js";
import { list, YIELD, yielding } from "../operations/steps.js";
import { member, SHAPE, shape } from "../operations/structure.js";
import { fuse } from "./fuse.js";

/** How deep lists may nest. An array that a contract returned counts as a list. */
const MAX_NESTING = 8;

/** Copies a graph from the leaves up, and lets `change` replace each copy. */
function rewrite(root: Node, change: (copy: Node) => Node): Node {
  const done = new Map<Node, Node>();
  const visit = (node: Node): Node => {
    if (!done.has(node)) done.set(node, change(withArgs(node, node.args.map(visit))));
    return done.get(node) as Node;
  };
  return visit(root);
}

/** Takes tuples and arrays apart, so that only elementary values have to be sent. */
function spread(node: Node): Node {
  const { layout } = node;
  if (is(node, SHAPE)) return shape(node.args.map(spread), node.data);
  if (node.op === CHOOSE && !layout) return branches(node, spread);
  if (layout?.element) return list(eachElement(node, spread));
  if (!layout?.members) return node;
  // As in the codec, several outputs are an array, and so is a tuple with a nameless member.
  const isStruct = !node.op.givesArray && layout.keys?.every((key) => typeof key === "string");
  const members = layout.members.map((_, i) => spread(member(node, i)));
  return shape(members, isStruct ? layout.keys : undefined);
}

/** Makes one node of all that mean the same, so that a read written twice is made once. */
function merge(root: Node): Node {
  const numbers = new Map<unknown, number>();
  const number = (part: unknown) => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;
  const merged = new Map<string, Node>();
  return rewrite(root, (node) => {
    if (node.op === INDEX) return node;
    const identity = node.op.identity?.(node) ?? [node.data, ...node.args];
    const key = [node.op, node.layout?.type, ...identity].map(number).join();
    merged.set(key, merged.get(key) ?? node);
    return merged.get(key) as Node;
  });
}

function checkNesting(root: Node): void {
  const depths = new Map<Node, number>();
  rewrite(root, (node) => {
    const inner = node.args.reduce((deepest, arg) => Math.max(deepest, depths.get(arg) ?? 0), 0);
    const depth = node.op === LOOP ? inner + 1 : inner;
    if (depth > MAX_NESTING) refuse(`Lists may nest at most ${MAX_NESTING} deep.`);
    // A value such as a sum holds no list.
    depths.set(node, node.layout ? 0 : depth);
    return node;
  });
}

/** Readies the steps of a query to be run. */
export function plan(steps: Node): Node {
  if (steps.indexes.length > 0) refuse("A row of a list was used outside its callback.");
  const spreadYield = (node: Node) => (node.op === YIELD ? yielding(spread(argOf(node, 0))) : node);
  const planned = merge(rewrite(rewrite(steps, spreadYield), fuse));
  checkNesting(planned);
  return planned;
}
