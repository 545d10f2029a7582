import { describeValue } from "@ethin/primitives/Errors";
import { MAX_LENGTH, make, type Node, type Operation, typeOf } from "../core/node.js";
import { outOfRange } from "../core/rows.js";
import { BOOL } from "../core/words.js";
import { refuse } from "../errors.js";
import { makeLoop } from "../loops/create.js";
import { IN_TURN } from "../loops/inTurn.js";
import { newIndex } from "../loops/loop.js";
import { newVariable } from "../loops/variables.js";
import { choose } from "../operations/choice.js";
import { truth, uint } from "../operations/given.js";
import { sequence, yielding } from "../operations/steps.js";
import { toList } from "./lists.js";
import { refusePlainTest, toCondition } from "./logic.js";
import { callBack } from "./pending.js";
import { withState } from "./state.js";
import type { Condition, List, NextState, State } from "./types.js";

/** How a walk goes on, and where it ends. */
export interface WalkOptions<First> {
  /** Builds the next state from a pending one. */
  readonly next: (state: State<First>) => NextState<First>;
  /** Builds the test that ends the walk. The state for which it holds is left out. */
  readonly until: (state: State<First>) => Condition;
  /** The most rows. A walk that has more fails. 100,000 by default. */
  readonly limit?: number | bigint | undefined;
}

/** True, unless its index has reached the limit. */
const WITHIN_LIMIT: Operation<number> = {
  canFail: true,
  compile: ({ data }, [index]) => [data, index, "EQ @failed JUMPI 1"],
  evaluate: ({ data }, [index], row) =>
    Number(index) < data ||
    outOfRange("walk", `walk has not ended after ${data} rows, which is its limit.`, row),
};

/**
 * Describes a list in which each row leads to the next, such as a linked list.
 *
 * @example
 * ```ts
 * import { gt, mul, walk } from "ethin/query";
 *
 * const powers = walk(1n, {
 *   next: (power) => mul(power, 10),
 *   until: (power) => gt(power, 100),
 * }); // 1n, 10n, 100n
 * ```
 * @param first The first state: an integer, address, boolean, bytes or text, or an object or array
 * of those.
 * @param options How to go on, when to end, and the most rows.
 * @returns The list of the states up to, but without, the first for which `until` holds.
 * @throws `InvalidQueryError` when the next state has another shape or type than the first.
 */
export function walk<const First>(
  first: First,
  options: NoInfer<WalkOptions<First>>,
): List<State<First>> {
  const { next, until, limit: given = 100_000 } = { ...options };
  const limit = typeof given === "bigint" ? Number(given) : given;
  if (!Number.isInteger(limit) || limit < 0 || limit >= MAX_LENGTH) {
    refuse(`Expected a whole number under 2^32 as the limit of walk, got ${describeValue(limit)}.`);
  }
  return withState(first, "walk", ({ firsts, assemble, split }) => {
    const index = newIndex();
    const variables = firsts.map((part) => newVariable(index, typeOf(part)));
    const state = assemble(variables);
    const outcome = callBack(until, state);
    // `() => false` is meant: it leaves the end to `take`.
    const hasEnded = toCondition(until.length > 0 ? refusePlainTest(outcome) : outcome);
    const goesOn = choose(hasEnded, truth(false), make(WITHIN_LIMIT, [index], BOOL, limit), BOOL);
    const carried = split(callBack(next, state)).map((part, i) => ({
      variable: variables[i] as Node,
      first: firsts[i] as Node,
      next: part,
    }));
    const variable = newVariable(index, BOOL, { stops: true });
    carried.push({ variable, first: truth(true), next: goesOn });
    const steps = choose(goesOn, yielding(state), sequence([]));
    return toList(makeLoop(uint(limit + 1), index, steps, IN_TURN, carried));
  });
}
