import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { evaluate } from "../core/evaluate.js";
import { argOf, make, type Node, type Operation } from "../core/node.js";
import type { Round } from "../core/round.js";
import { DeferredError, isUnusable, WAITING } from "../core/rows.js";
import { ifSuccess, send, sendValue, writeValue } from "../core/sending.js";
import { BOOL } from "../core/words.js";
import { FAILED, IN_DOUBT, KEPT } from "../evm/format.js";
import { load } from "../evm/runtime.js";
import { isKnown } from "./given.js";
import { isEmpty } from "./steps.js";

export const partsOfChoice = (node: Node) => node.args as [Node, Node, Node];

function sendChoice(node: Node, builder: Builder, isWholeRow?: boolean): Assembly {
  if (node.layout) return sendValue(builder, node);
  const [condition, then, otherwise] = partsOfChoice(node);

  function tell(branch: Node): Assembly {
    // That a value succeeded goes without saying when it follows.
    const isImplied = branch === then && condition.op === SUCCEEDS && condition.args[0] === then;
    if (isImplied || !condition.isFromChain) return undefined;
    const { loop } = builder.scope;
    const write = () => writeValue(builder, condition);
    if (!loop || !isWholeRow || !isEmpty(branch)) return write();
    // A row that is about to be taken back needs no reason.
    return builder.branch([load(KEPT), load(loop.keptBefore), "EQ"], undefined, write);
  }

  const sendBranch = (branch: Node) => () => [tell(branch), send(builder, branch, isWholeRow)];
  return ifSuccess(builder, [condition], () =>
    then === otherwise
      ? sendBranch(then)()
      : builder.branch(builder.push(condition), sendBranch(then), sendBranch(otherwise)),
  );
}

/** A choice between two values, or between two steps. Only the chosen one is worked out. */
export const CHOOSE: Operation = {
  canFail: false,
  isLazy: true,
  parts: (args) => [...new Set(args.slice(1))],
  send: sendChoice,
  compile(node, _, builder) {
    const [condition, then, otherwise] = partsOfChoice(node);
    const take = (branch: Node) => () => [
      builder.demand(branch),
      node.layout && builder.push(branch),
    ];
    return [
      builder.demand(condition),
      then === otherwise
        ? take(then)()
        : builder.branch(builder.push(condition), take(then), take(otherwise)),
    ];
  },
  evaluate(node, _, row, round) {
    const holds = evaluate(argOf(node, 0), row, round);
    return isUnusable(holds) ? holds : evaluate(argOf(node, holds ? 1 : 2), row, round);
  },
  step(node, row, reader, round) {
    const holds = evaluate(argOf(node, 0), row, round);
    const retry = (later: Round) => reader.step(node, row, later);
    if (reader.accepts(holds, retry, round)) reader.step(argOf(node, holds ? 1 : 2), row, round);
  },
};

export function choose(condition: Node, then: Node, otherwise: Node, layout?: Layout): Node {
  if (isKnown(condition)) return condition.data ? then : otherwise;
  return make(CHOOSE, [condition, then, otherwise], layout);
}

/** A choice that has a type is one value like any other. */
const hasBranches = ({ op, layout }: Node) => op === CHOOSE && !layout;

/** Applies `change` to each value that `node` may turn out to be. */
export function branches(node: Node, change: (node: Node) => Node, layout?: Layout): Node {
  if (!hasBranches(node)) return change(node);
  const [condition, then, otherwise] = partsOfChoice(node);
  const first = branches(then, change, layout);
  const second = then === otherwise ? first : branches(otherwise, change, layout);
  return choose(condition, first, second, layout);
}

/** Each value that `node` may turn out to be. */
export const outcomesOf = (node: Node): Node[] =>
  hasBranches(node) ? [...new Set(node.args.slice(1))].flatMap(outcomesOf) : [node];

const SUCCEEDS: Operation = {
  canFail: false,
  isLazy: true,
  compile: (node, _, builder) => [
    builder.force(argOf(node, 0)),
    ["DUP1", IN_DOUBT, "EQ @popInDoubt JUMPI", FAILED, "AND ISZERO"],
  ],
  evaluate(node, _, row, round) {
    const value = evaluate(argOf(node, 0), row, round);
    return value === WAITING ? value : !(value instanceof DeferredError);
  },
};

export const succeeds = (node: Node): Node => make(SUCCEEDS, [node], BOOL);
