// Runs the lists and sums of an object or an array that come from one source in one loop, so that they
// share its reads. That is safe because the object fails if any of them does.
import { argOf, make, type Node, type Operation, reach, withArgs } from "../core/node.js";
import { sendArgs } from "../core/sending.js";
import { LOOP, makeLoop, renew, replaceYields } from "../loops/create.js";
import { carriedBy, countOf, type Loop, newIndex, stepsOf } from "../loops/loop.js";
import { known } from "../operations/given.js";
import { LIST, list, sequence, yielding } from "../operations/steps.js";
import { SHAPE, shape } from "../operations/structure.js";

/** One of several lists that run as one: the values of the rows that have its tag. */
const TAGGED_ROWS: Operation<number> = {
  canFail: false,
  send: sendArgs,
  evaluate: ({ data }, [rows]) =>
    (rows as unknown[][]).filter(([tag]) => tag === data).map(([, value]) => value),
};

/** The loop of a list, or of a sum, if its rows do not depend on each other. */
function loopOf({ op, args: [loop], layout }: Node): Loop | undefined {
  if (loop?.op !== LOOP || (op !== LIST && !layout)) return undefined;
  const carry = (loop as Loop).data;
  return !carry || carry.isParallel ? (loop as Loop) : undefined;
}

/** Gives each of some lists and sums anew, as a part of one loop. */
function runAsOne(users: readonly Node[]): Map<Node, Node> {
  const index = newIndex();
  const originals = [...new Set(users.map(loopOf))] as Loop[];
  const loops = originals.map((loop) => renew(loop, index));
  const tagged = loops.map((loop, i) =>
    replaceYields(stepsOf(loop), (value) => yielding(shape([known(i), value]))),
  );
  const carry = loops.find(({ data }) => data)?.data;
  const one = makeLoop(
    countOf(loops[0] as Loop),
    index,
    sequence(tagged),
    carry,
    loops.flatMap(carriedBy),
  );
  const all = list(one);
  function replace(user: Node): Node {
    const place = originals.indexOf(loopOf(user) as Loop);
    if (user.op === LIST) return make(TAGGED_ROWS, [all], undefined, place);
    const before = loops.slice(0, place).flatMap(carriedBy).length;
    return make(user.op, [one, all], user.layout, before + (user.data as number));
  }
  return new Map(users.map((user) => [user, replace(user)]));
}

export function fuse(node: Node): Node {
  if (node.op !== SHAPE) return node;
  const isSure = (part: Node) => !part.op.isLazy && part.op !== TAGGED_ROWS;
  const replacements = new Map<Node, Node>();
  let users = reach([node], isSure).filter(loopOf);
  while (users.length > 0) {
    const first = argOf(users[0] as Node, 0);
    const alike = users.filter(
      (user) => countOf(argOf(user, 0)) === countOf(first) && user.indexes[0] === first.indexes[0],
    );
    users = users.filter((user) => !alike.includes(user));
    // A loop that needs the outcome of another has to run after it.
    const isFree = (user: Node) => !reach(argOf(user, 0).args).some((part) => alike.includes(part));
    const free = alike.length > 1 ? alike.filter(isFree) : [];
    if (new Set(free.map(loopOf)).size < 2) continue;
    for (const [user, fused] of runAsOne(free)) replacements.set(user, fused);
  }
  if (replacements.size === 0) return node;
  function copy(part: Node): Node {
    if (!replacements.has(part) && isSure(part)) {
      replacements.set(part, withArgs(part, part.args.map(copy)));
    }
    return replacements.get(part) ?? part;
  }
  return copy(node);
}
