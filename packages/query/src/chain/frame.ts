// A simulation as a node: what it works out inside its frame, and what it needs from outside.
import { evaluateAll } from "../core/evaluate.js";
import { argOf, is, make, type Node, type Operation, reach } from "../core/node.js";
import { BOOL } from "../core/words.js";
import { WORLD } from "../evm/format.js";
import { store } from "../evm/runtime.js";
import { choose } from "../operations/choice.js";
import { SHAPE, shape } from "../operations/structure.js";
import { frameRoutines, START, slotsOf } from "./simulation.js";
import { requireWorld, worldOf } from "./world.js";

/** How many of a frame's arguments are writes, and how many imports. The rest are its results. */
interface FrameParts {
  readonly writes: number;
  readonly imports: number;
}

function partsOf({ args, data }: Node<FrameParts>) {
  const [world, ...rest] = args as [Node, ...Node[]];
  const writes = rest.splice(0, data.writes);
  return { world, writes, imports: rest.splice(0, data.imports), results: rest };
}

/**
 * True once all its calls have succeeded. Its first argument is the world after them. Imports are the values
 * from outside that it uses, which are worked out before it starts.
 */
const FRAME: Operation<FrameParts> = {
  identity: ({ args }) => args,
  canFail: true,
  isLazy: true,
  compile(node, _, builder) {
    const { world, writes, imports, results } = partsOf(node);
    const { armed, body } = slotsOf(builder);
    const before = argOf(writes[0] as Node, 3);
    builder.routine(frameRoutines, () => frameRoutines(builder));
    const attempt = (part: Node) => [builder.force(part), "POP"];
    // Another frame may have made the same call, but has undone it.
    const write = (call: Node) => [
      [0, store(builder.flagOf(call, "state")), builder.numberOf(call), store(armed)],
      [builder.force(call), "DUP1 @leaveFrame JUMPI POP"],
    ];
    const inside = builder.routine(`frame ${builder.numberOf(node)}`, () => [
      [builder.numberOf(world), store(WORLD), writes.map(write)],
      [results.map(attempt), "0 @leaveFrame JUMP"],
    ]);
    return [
      [requireWorld(before.op === START ? undefined : before, builder), imports.map(attempt)],
      [`@${inside}`, store(body), builder.call("enterFrame"), "DUP1 @settle JUMPI POP 1"],
    ];
  },
  extend(node, list, build) {
    const isReadForARow = (part: Node) =>
      !!worldOf(part) && part.indexes.some((index) => !list.indexes.includes(index));
    const { world, writes } = partsOf(node);
    return reach([list]).some(isReadForARow) ? simulated(world, writes, build()) : undefined;
  },
  evaluate(node, _, row, round) {
    const outcomes = evaluateAll(partsOf(node).writes, row, round);
    return Array.isArray(outcomes) || outcomes;
  },
};

const valuesIn = (node: Node): Node[] => (node.op === SHAPE ? node.args.flatMap(valuesIn) : [node]);

const mapValues = (node: Node, change: (value: Node) => Node): Node =>
  is(node, SHAPE)
    ? shape(
        node.args.map((part) => mapValues(part, change)),
        node.data,
      )
    : change(node);

/** The values from outside a simulation that its parts use, and that stay the same throughout it. */
function findImports(parts: readonly Node[], own: readonly Node[]): Node[] {
  const answers = new Map<Node, boolean>(own.map((node) => [node, true]));
  function isInside(node: Node): boolean {
    if (!answers.has(node)) answers.set(node, node.args.some(isInside));
    return answers.get(node) as boolean;
  }
  const outerIndexes = new Set(parts.flatMap(({ indexes }) => indexes));
  const isImport = (node: Node) =>
    !!node.layout && !isInside(node) && node.indexes.every((index) => outerIndexes.has(index));
  return reach(parts, (node) => !isImport(node)).filter(
    (node) => isImport(node) && node.isFromChain,
  );
}

/** `value` as it is after some writes, which lead to `world`. Each of its parts fails if one of them does. */
export function simulated(world: Node, writes: readonly Node[], value: Node): Node {
  const results = valuesIn(value);
  const between = writes.slice(1).map((write) => argOf(write, 3));
  const imports = findImports([...writes, ...results], [...writes, ...between, world]);
  const parts = { writes: writes.length, imports: imports.length };
  const frame = make(FRAME, [world, ...writes, ...imports, ...results], BOOL, parts);
  return mapValues(value, (part) => choose(frame, part, part));
}
