import type { Node } from "../core/node.js";
import { UINT } from "../core/words.js";
import { loopOver, replaceYields } from "../loops/create.js";
import { choose } from "../operations/choice.js";
import { distance, offset } from "../operations/comparison.js";
import { uint } from "../operations/given.js";
import { list, sequence, yielding } from "../operations/steps.js";
import { less } from "./compare.js";
import { convert, integerFor } from "./convert.js";
import { refusePlainTest, toCondition } from "./logic.js";
import { callBack, toNode, toPending } from "./pending.js";
import { fromList, toSteps } from "./steps.js";
import type { Integer, List, Pending, RowOf, Source } from "./types.js";

export const toList = <Result>(steps: Node) => toPending<Result>(list(steps));

/** The list whose steps `change` makes of those of another. */
export const changeSteps = <Result>(source: unknown, change: (steps: Node) => Node) =>
  toPending<Result>(fromList(toNode(source), (node) => list(change(toSteps(node)))));

const transform = <Result>(source: unknown, replace: (value: Node) => Node) =>
  changeSteps<Result>(source, (steps) => replaceYields(steps, replace));

/**
 * Describes a list of consecutive integers: `range(count)` from 0, or `range(from, to)`.
 *
 * @example
 * ```ts
 * import { range } from "ethin/query";
 *
 * const indexes = range(3); // 0n, 1n, 2n
 * const ids = range(1n, 10_001n); // 1n to 10,000n
 * ```
 * @param countOrFrom The number of integers or, with `to`, the first. It may be pending.
 * @param to The integer after the last. It may be pending.
 * @returns A list of bigints, which is empty unless `to` is above `from`.
 * @throws `InvalidQueryError` when a bound is not an integer.
 */
export function range(countOrFrom: Integer, to?: Integer): List<Pending<bigint>> {
  const toBound = (value: unknown) => {
    const node = toNode(value);
    return convert(node, integerFor(node), "a bound of range");
  };
  const first = toBound(to === undefined ? 0n : countOrFrom);
  const end = toBound(to === undefined ? countOrFrom : to);
  if (to === undefined && end.layout?.type === UINT.type)
    return toList(loopOver(end, (index) => index));
  const count = choose(less(first, end), distance(first, end), uint(0), UINT);
  return toList(loopOver(count, (index) => offset(first, index)));
}

/**
 * Describes a list with one row for each element of another.
 *
 * @example
 * ```ts
 * import { map, nativeBalance } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const rows = map(holders, (holder) => ({
 *   holder,
 *   wei: nativeBalance(holder),
 * }));
 * ```
 * @param source A JavaScript array, a `range`, an array that a contract returned, or another list.
 * @param toValue Builds a row from a pending element. It runs now, and not once for each element.
 * @returns The list of rows.
 * @throws `InvalidQueryError` when `source` is none of those.
 */
export function map<S extends Source, const Row>(
  source: S,
  toValue: (element: RowOf<S>) => Row,
): List<Row> {
  return transform(source, (value) => yielding(toNode(callBack(toValue, value))));
}

/**
 * Describes one flat list of the rows that each element of another leads to.
 *
 * @example
 * ```ts
 * import { flatMap, map, range } from "ethin/query";
 *
 * const pairs = flatMap(range(3), (i) => map(range(i), (j) => [i, j]));
 * // [1n, 0n], [2n, 0n], [2n, 1n]
 * ```
 * @param source A JavaScript array, a `range`, an array that a contract returned, or another list.
 * @param toRows Builds any of those from a pending element. It runs now, and not once for each.
 * @returns The list of all the rows, in order.
 * @throws `InvalidQueryError` when `source` or the result of `toRows` is none of those.
 */
export function flatMap<S extends Source, Inner extends Source>(
  source: S,
  toRows: (element: RowOf<S>) => Inner,
): List<RowOf<Inner>> {
  return transform(source, (value) => toSteps(toNode(callBack(toRows, value))));
}

/**
 * Describes a list of the elements that pass a test. The node runs the test, so the other elements
 * are never sent, and the reads that only they need are never made.
 *
 * @example
 * ```ts
 * import { filter, hasCode } from "ethin/query";
 *
 * const accounts = ["0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2"];
 * const contracts = filter(accounts, (account) => hasCode(account));
 * ```
 * @param source A JavaScript array, a `range`, an array that a contract returned, or another list.
 * @param test Builds a pending boolean from a pending element, with `eq`, `gt` and the like.
 * @returns The list of the elements that pass.
 * @throws `InvalidQueryError` when `test` gives anything else, as `===` would.
 */
export function filter<S extends Source>(
  source: S,
  test: (element: RowOf<S>) => Pending<boolean>,
): List<RowOf<S>> {
  return transform(source, (value) => {
    const passes = refusePlainTest(callBack(test, value));
    return choose(toCondition(passes), yielding(value), sequence([]));
  });
}
