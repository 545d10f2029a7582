import { branches, newIndex, sequence } from "./create.js";
import { type Index, make, type Node } from "./node.js";

/** Moves what depends on one index to another. The loops inside get new ones too, to stay inner. */
export function reindex(root: Node, from: Index, to: Index): Node {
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
