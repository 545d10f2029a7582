// Turns the steps of a list into loops that carry a state.
import type { Layout } from "@ethin/abi/Layout";
import { argOf, make, type Node, typeOf } from "../core/node.js";
import { UINT } from "../core/words.js";
import { CHOOSE, choose, partsOfChoice } from "../operations/choice.js";
import { distance, isLess, plus } from "../operations/comparison.js";
import { known, uint } from "../operations/given.js";
import { MIN } from "../operations/integers.js";
import { SEQUENCE, sequence, YIELD } from "../operations/steps.js";
import { LOOP, makeLoop, renew, withSteps } from "./create.js";
import { IN_TURN } from "./inTurn.js";
import { type Carried, carriedBy, countOf, indexOf, stepsOf } from "./loop.js";
import { SUMS } from "./sums.js";
import { finalsOf, newVariable } from "./variables.js";

/** The values that some steps can yield. */
export function yieldsOf(steps: Node): Node[] {
  if (steps.op === YIELD) return [argOf(steps, 0)];
  if (steps.op === SEQUENCE) return steps.args.flatMap(yieldsOf);
  return steps.op === CHOOSE ? steps.args.slice(1).flatMap(yieldsOf) : yieldsOf(stepsOf(steps));
}

/** Whether some steps are a loop that yields one value in each of its rows. */
export const yieldsEachRow = (steps: Node) =>
  steps.op === LOOP && !steps.data && stepsOf(steps).op === YIELD;

/** A loop with more variables, whose rows run in turn. */
const carrying = (loop: Node, steps: Node, more: readonly Carried[]) =>
  makeLoop(countOf(loop), indexOf(loop), steps, IN_TURN, [...carriedBy(loop), ...more]);

type Update = (state: readonly Node[], value: Node) => readonly Node[];

/** The state after `update` has had each value of the steps. It keeps the types of `state`. */
export function fold(steps: Node, state: readonly Node[], update: Update): readonly Node[] {
  if (steps.op === YIELD) return update(state, argOf(steps, 0));
  if (steps.op === SEQUENCE) {
    return steps.args.reduce((before, part) => fold(part, before, update), state);
  }
  if (steps.op === CHOOSE) {
    const [condition, then, otherwise] = partsOfChoice(steps);
    const [ifSo, ifNot] = [fold(then, state, update), fold(otherwise, state, update)];
    return state.map(({ layout }, i) =>
      choose(condition, ifSo[i] as Node, ifNot[i] as Node, layout),
    );
  }
  const loop = renew(steps);
  const variables = state.map((first) => newVariable(indexOf(loop), typeOf(first)));
  const more = fold(stepsOf(loop), variables, update).map((next, i) => ({
    variable: variables[i] as Node,
    first: state[i] as Node,
    next,
  }));
  return finalsOf(carrying(loop, sequence([]), more)).slice(carriedBy(loop).length);
}

/** The sum of a term for each value of the steps. Its pages run side by side wherever the steps' can. */
export function sumOf(steps: Node, layout: Layout, toTerm: (value: Node) => Node): Node {
  const zero = known(0n, layout);
  const sumOfPart = (part: Node) => sumOf(part, layout, toTerm);
  if (steps.op === YIELD) return toTerm(argOf(steps, 0));
  if (steps.op === SEQUENCE) return addUp(steps.args.map(sumOfPart)) ?? zero;
  if (steps.op === CHOOSE) {
    const [condition, then, otherwise] = partsOfChoice(steps);
    return choose(condition, sumOfPart(then), sumOfPart(otherwise), layout);
  }
  if (steps.data) {
    return fold(steps, [zero], ([sum], value) => [plus(sum as Node, toTerm(value))])[0] as Node;
  }
  const loop = renew(steps);
  const variable = newVariable(indexOf(loop), layout);
  const carried = [{ variable, first: zero, next: sumOfPart(stepsOf(loop)) }];
  const summing = makeLoop(countOf(loop), indexOf(loop), sequence([]), SUMS, carried);
  return finalsOf(summing)[0] as Node;
}

/** Adds in halves, so that many terms do not make a query deep. */
function addUp(terms: readonly Node[]): Node | undefined {
  if (terms.length < 2) return terms[0];
  const half = terms.length >> 1;
  return plus(addUp(terms.slice(0, half)) as Node, addUp(terms.slice(half)) as Node);
}

interface Taken {
  readonly steps: Node;
  /** How many more values are wanted after them. */
  readonly left: Node;
}

/** The steps that yield the first `wanted` values, and then read no more. */
export function takeFrom(steps: Node, wanted: Node): Taken {
  const isWanted = isLess(uint(0), wanted);
  const taken = takeSome(steps, wanted);
  return {
    steps: choose(isWanted, taken.steps, sequence([])),
    left: choose(isWanted, taken.left, wanted, wanted.layout),
  };
}

/** The same, when at least one is wanted. */
function takeSome(steps: Node, wanted: Node): Taken {
  if (steps.op === YIELD) return { steps, left: distance(uint(1), wanted) };
  if (steps.op === SEQUENCE) {
    let left = wanted;
    const parts = steps.args.map((part) => {
      const taken = takeFrom(part, left);
      left = taken.left;
      return taken.steps;
    });
    return { steps: sequence(parts), left };
  }
  if (steps.op === CHOOSE) {
    const [condition, then, otherwise] = partsOfChoice(steps);
    const [ifSo, ifNot] = [takeSome(then, wanted), takeSome(otherwise, wanted)];
    return {
      steps: choose(condition, ifSo.steps, ifNot.steps),
      left: choose(condition, ifSo.left, ifNot.left, wanted.layout),
    };
  }
  const loop = renew(steps);
  if (yieldsEachRow(loop)) {
    const count = make(MIN, [countOf(loop), wanted], UINT);
    return { steps: makeLoop(count, indexOf(loop), stepsOf(loop)), left: distance(count, wanted) };
  }
  const variable = newVariable(indexOf(loop), typeOf(wanted), { stops: true, countsDown: true });
  const taken = takeSome(stepsOf(loop), variable);
  const taking = carrying(loop, taken.steps, [{ variable, first: wanted, next: taken.left }]);
  // The steps may yet be rewritten, so what comes after them counts their rows in a pass of its own.
  const counting = renew(withSteps(taking, sequence([])));
  return { steps: taking, left: finalsOf(counting).at(-1) as Node };
}
