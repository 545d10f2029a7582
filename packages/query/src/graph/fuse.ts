import { known, newIndex, sequence, shape, yielding } from "./create.js";
import { type Loop, make, type Node } from "./node.js";
import { reindex, replaceYields } from "./yields.js";

const loopOf = ({ op, args: [steps] }: Node) =>
  op === "list" && steps?.op === "loop" ? steps : undefined;

/** One list of the rows of several loops of one length, each row as `[which loop, value]`. */
function interleave(loops: readonly Loop[], count: Node): Node {
  const index = newIndex();
  const tagged = loops.map(({ args: [, own, steps] }, i) =>
    replaceYields(reindex(steps, own, index), (value) => yielding(shape([known(i), value]))),
  );
  return make({ op: "list", args: [make({ op: "loop", args: [count, index, sequence(tagged)] })] });
}

/**
 * Runs the lists of an object or an array that come from one source in one loop, so that they share
 * its reads. That is safe because the object fails if any of them does.
 */
export function fuse(node: Node): Node {
  if (node.op !== "shape") return node;
  const args = [...node.args];
  for (const part of args) {
    const first = loopOf(part);
    if (!first) continue;
    const isAlike = (loop?: Loop): loop is Loop =>
      loop?.args[0] === first.args[0] && loop.indexes[0] === first.indexes[0];
    const loops = [...new Set(args.map(loopOf))].filter(isAlike);
    if (loops.length < 2) continue;
    const all = interleave(loops, first.args[0]);
    for (const [i, arg] of args.entries()) {
      const position = loops.indexOf(loopOf(arg) as Loop);
      if (position >= 0)
        args[i] = make({ op: "taggedRows", args: [all], position, identity: [position] });
    }
  }
  return shape(args, node.keys);
}
