// What can be worked out from a whole list.
import { describeValue } from "@ethin/primitives/Errors";
import type { Node } from "../core/node.js";
import { UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { fold, sumOf, takeFrom, yieldsEachRow, yieldsOf } from "../loops/folds.js";
import { countOf } from "../loops/loop.js";
import { topOf } from "../loops/top.js";
import { branches } from "../operations/choice.js";
import { uint } from "../operations/given.js";
import { wholeSum } from "../operations/integers.js";
import { lengthOf } from "../operations/structure.js";
import { integerFor } from "./convert.js";
import { changeSteps } from "./lists.js";
import { toUnsigned, widen } from "./operands.js";
import { callBack, toNode, toPending, toRow } from "./pending.js";
import { withState } from "./state.js";
import { fromList, toSteps } from "./steps.js";
import type {
  BytesValue,
  Integer,
  List,
  NextState,
  Pending,
  RowOf,
  Source,
  State,
} from "./types.js";

/** A page keeps its best rows in memory, and sends them all. */
const MAX_TOP = 10_000;

/**
 * Counts the rows of a list, the elements of an array, or the bytes of `bytes`. It makes only the
 * reads that decide which rows there are.
 *
 * @example
 * ```ts
 * import { filter, hasCode, length } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const contracts = length(filter(holders, hasCode));
 * ```
 * @param list A list, an array or `bytes`.
 * @returns The pending number.
 * @throws `InvalidQueryError` when the value is none of those.
 */
export function length(list: Source | Extract<BytesValue, Pending<unknown>>): Pending<bigint> {
  function count(one: Node): Node {
    if (one.layout?.type === "bytes") return lengthOf(one);
    const steps = toSteps(one);
    return yieldsEachRow(steps) ? countOf(steps) : sumOf(steps, UINT, () => uint(1));
  }
  return toPending(fromList(toNode(list), (node) => wholeSum(branches(node, count, UINT))));
}

/**
 * Adds up a list of integers on the node, so that only the sum is sent.
 *
 * @example
 * ```ts
 * import { map, nativeBalance, sum } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const total = sum(map(holders, nativeBalance));
 * ```
 * @param list A list, a JavaScript array, or an array that a contract returned.
 * @returns The pending sum, which is 0 for no rows. It fails if a row does, or if it does not fit.
 * @throws `InvalidQueryError` when a row is not an integer.
 */
export function sum(
  list: readonly Integer[] | Pending<readonly (number | bigint)[]>,
): Pending<bigint> {
  function addUp(node: Node): Node {
    const steps = toSteps(node);
    const layout = integerFor(...yieldsOf(steps));
    return wholeSum(sumOf(steps, layout, (row) => widen(row, layout, "a row of sum")));
  }
  return toPending(fromList(toNode(list), addUp));
}

/**
 * Describes the first rows of a list. The reading stops once they have been found.
 *
 * @example
 * ```ts
 * import { filter, hasCode, take } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const firstTen = take(filter(holders, hasCode), 10);
 * ```
 * @param list A list, a JavaScript array, or an array that a contract returned.
 * @param n The most rows, pending or known.
 * @returns The list of those rows.
 * @throws `InvalidQueryError` when `n` is not an integer from 0.
 */
export function take<S extends Source>(list: S, n: Integer): List<RowOf<S>> {
  const wanted = toUnsigned(n, "take", "a number of rows");
  return changeSteps(list, (steps) => takeFrom(steps, wanted).steps);
}

/**
 * Describes the rows of a list that have the largest keys, largest first. Of equal keys, the
 * earlier row comes first. The other rows take only the reads of their keys.
 *
 * @example
 * ```ts
 * import { nativeBalance, top } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const richest = top(holders, 10, (holder) => nativeBalance(holder));
 * ```
 * @param list A list, a JavaScript array, or an array that a contract returned.
 * @param k The most rows: a known number, up to 10,000.
 * @param toKey Builds an integer from a pending row.
 * @returns The list of those rows. It fails if any key does.
 * @throws `InvalidQueryError` when `k` is out of range, or a key is not an integer.
 */
export function top<S extends Source>(
  list: S,
  k: number | bigint,
  toKey: (row: RowOf<S>) => Integer,
): List<RowOf<S>> {
  const size = typeof k === "bigint" ? Number(k) : k;
  if (!Number.isInteger(size) || size < 0 || size > MAX_TOP) {
    refuse(`Expected a known number from 0 to ${MAX_TOP} as k of top, got ${describeValue(k)}.`);
  }
  function toKeys(rows: Node[]): Node[] {
    const keys = rows.map((row) => toNode(callBack(toKey, row)));
    const layout = integerFor(...keys);
    return keys.map((key) => widen(key, layout, "a key of top"));
  }
  return changeSteps(list, (steps) => topOf(steps, size, toKeys));
}

/**
 * Folds a list into one state on the node, row by row. For a sum, `sum` is faster: its pages run
 * side by side.
 *
 * @example
 * ```ts
 * import { max, nativeBalance, reduce } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const most = reduce(
 *   holders,
 *   (state, holder) => max(state, nativeBalance(holder)),
 *   0n,
 * );
 * ```
 * @param list A list, a JavaScript array, or an array that a contract returned.
 * @param toNext Builds the next state from a pending state and a pending row.
 * @param first The first state: an integer, address, boolean, bytes or text, or an object or array
 * of those.
 * @returns The pending last state.
 * @throws `InvalidQueryError` when the next state has another shape or type than the first.
 */
export function reduce<S extends Source, const First>(
  list: S,
  toNext: (state: State<First>, row: RowOf<S>) => NoInfer<NextState<First>>,
  first: First,
): State<First> {
  const foldRows = (node: Node) =>
    withState(first, "reduce", ({ firsts, assemble, split }) => {
      const update = (state: readonly Node[], row: Node) =>
        split(callBack(toNext, assemble(state), row));
      return assemble(fold(toSteps(node), firsts, update));
    });
  return toRow(fromList(toNode(list), foldRows));
}
