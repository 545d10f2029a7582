import { refuse } from "../errors.js";
import { choose, eachElement, member, shape, yielding } from "./create.js";
import { fuse } from "./fuse.js";
import { make, type Node } from "./node.js";

/** How deep lists may nest. An array that a contract returned counts as a list. */
const MAX_NESTING = 8;

/** Copies a graph from the leaves up, and lets `change` replace each copy. */
function rewrite(root: Node, change: (copy: Node) => Node): Node {
  const done = new Map<Node, Node>();
  const visit = (node: Node): Node => {
    let copy = done.get(node);
    if (!copy) {
      const args = node.args.map(visit);
      const isSame = args.every((arg, i) => arg === node.args[i]);
      copy = change(isSame ? node : make({ ...node, args } as Node));
      done.set(node, copy);
    }
    return copy;
  };
  return visit(root);
}

/** Takes tuples and arrays apart, so that only elementary values have to be sent. */
function spread(node: Node): Node {
  const { layout } = node;
  if (node.op === "shape") return shape(node.args.map(spread), node.keys);
  if (node.op === "choose") return choose(node.args[0], spread(node.args[1]), spread(node.args[2]));
  if (layout?.element) return make({ op: "list", args: [eachElement(node, spread)] });
  if (!layout?.members) return node;
  // As in the codec, several outputs are an array, and so is a tuple with a nameless member.
  const isStruct = node.op !== "read" && layout.keys?.every((key) => typeof key === "string");
  const members = layout.members.map((_, i) => spread(member(node, i)));
  return shape(members, isStruct ? layout.keys : undefined);
}

/** Makes one node of all that mean the same, so that a read written twice is made once. */
function merge(root: Node): Node {
  const numbers = new Map<unknown, number>();
  const number = (part: unknown) => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;
  const merged = new Map<string, Node>();
  return rewrite(root, (node) => {
    if (node.op === "index") return node;
    const key = [node.op, ...(node.identity ?? []), ...node.args].map(number).join();
    merged.set(key, merged.get(key) ?? node);
    return merged.get(key) as Node;
  });
}

function checkNesting(root: Node): void {
  const depths = new Map<Node, number>();
  rewrite(root, (node) => {
    const inner = node.args.reduce((deepest, arg) => Math.max(deepest, depths.get(arg) ?? 0), 0);
    const depth = node.op === "loop" ? inner + 1 : inner;
    if (depth > MAX_NESTING) refuse(`Lists may nest at most ${MAX_NESTING} deep.`);
    depths.set(node, depth);
    return node;
  });
}

/** Readies the steps of a query to be run. */
export function plan(steps: Node): Node {
  if (steps.indexes.length > 0) refuse("A row of a list was used outside its callback.");
  const spreadYield = (node: Node) => (node.op === "yield" ? yielding(spread(node.args[0])) : node);
  const planned = merge(rewrite(rewrite(steps, spreadYield), fuse));
  checkNesting(planned);
  return planned;
}
