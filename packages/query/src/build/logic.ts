import { BOOL, isWord } from "../core/words.js";
import { refuse } from "../errors.js";
import { choose, succeeds } from "../operations/choice.js";
import { truth } from "../operations/given.js";
import { equal, less } from "./compare.js";
import { convert } from "./convert.js";
import { toNode, toPending } from "./pending.js";
import type { Comparable, Condition, Fallback, Like, Ordered, Pending, Resolved } from "./types.js";

export const toCondition = (value: unknown) => convert(toNode(value), BOOL, "a condition");

/** A callback that gives a plain boolean has tested the pending value itself, and not what it stands for. */
export function refusePlainTest(outcome: unknown): unknown {
  if (typeof outcome !== "boolean") return outcome;
  return refuse("The rows are pending, so ===, ! and && cannot test them. Use eq, not or and.");
}

/**
 * Tests whether two values are equal. Integers of any size and sign compare by value, and hex
 * compares without regard to case. A value is equal to `null` when `orElse` fell back on it.
 *
 * @example
 * ```ts
 * import { eq, nativeBalance } from "ethin/query";
 *
 * const holder = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
 * const isEmpty = eq(nativeBalance(holder), 0n);
 * ```
 * @param left An integer, address, boolean, string or bytes, pending or known.
 * @param right A value of the same kind. Of two strings, one must come from JavaScript.
 * @returns A pending boolean.
 * @throws `InvalidQueryError` when the two are not of one kind.
 */
export function eq<Left extends Comparable>(left: Left, right: Like<Left>): Pending<boolean> {
  return toPending(equal(toNode(left), toNode(right)));
}

/**
 * Tests whether one value is greater than another. Signed and unsigned integers may be mixed.
 *
 * @example
 * ```ts
 * import { gt, nativeBalance } from "ethin/query";
 *
 * const holder = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
 * const isRich = gt(nativeBalance(holder), 10n ** 18n);
 * ```
 * @param left An integer or an address, pending or known.
 * @param right A value of the same kind.
 * @returns A pending boolean.
 * @throws `InvalidQueryError` when the two are not both integers or both addresses.
 */
export function gt<Left extends Ordered>(left: Left, right: Like<Left, never>): Pending<boolean> {
  return toPending(less(toNode(right), toNode(left)));
}

/**
 * Tests whether one value is less than another. Signed and unsigned integers may be mixed.
 *
 * @example
 * ```ts
 * import { filter, lt, range } from "ethin/query";
 *
 * const negative = filter(range(-5, 5), (tick) => lt(tick, 0));
 * ```
 * @param left An integer or an address, pending or known.
 * @param right A value of the same kind.
 * @returns A pending boolean.
 * @throws `InvalidQueryError` when the two are not both integers or both addresses.
 */
export function lt<Left extends Ordered>(left: Left, right: Like<Left, never>): Pending<boolean> {
  return toPending(less(toNode(left), toNode(right)));
}

/**
 * Tests whether one value is at least another. Signed and unsigned integers may be mixed.
 *
 * @example
 * ```ts
 * import { filter, gte, range } from "ethin/query";
 *
 * const fromZero = filter(range(-5, 5), (tick) => gte(tick, 0));
 * ```
 * @param left An integer or an address, pending or known.
 * @param right A value of the same kind.
 * @returns A pending boolean.
 * @throws `InvalidQueryError` when the two are not both integers or both addresses.
 */
export function gte<Left extends Ordered>(left: Left, right: Like<Left, never>): Pending<boolean> {
  return not(lt(left, right));
}

/**
 * Tests whether one value is at most another. Signed and unsigned integers may be mixed.
 *
 * @example
 * ```ts
 * import { filter, lte, range } from "ethin/query";
 *
 * const upToZero = filter(range(-5, 5), (tick) => lte(tick, 0));
 * ```
 * @param left An integer or an address, pending or known.
 * @param right A value of the same kind.
 * @returns A pending boolean.
 * @throws `InvalidQueryError` when the two are not both integers or both addresses.
 */
export function lte<Left extends Ordered>(left: Left, right: Like<Left, never>): Pending<boolean> {
  return not(gt(left, right));
}

/**
 * Tests whether all conditions hold. Like `&&`, it makes no read after the first that does not.
 *
 * @example
 * ```ts
 * import { and, gt, hasCode, nativeBalance } from "ethin/query";
 *
 * const account = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
 * const isFunded = and(hasCode(account), gt(nativeBalance(account), 0n));
 * ```
 * @param conditions Booleans, pending or known.
 * @returns A pending boolean, which is true when there are no conditions.
 * @throws `InvalidQueryError` when one is not a boolean.
 */
export function and(...conditions: readonly Condition[]): Pending<boolean> {
  const all = conditions.map(toCondition);
  return toPending(
    all.reduceRight((rest, one) => choose(one, rest, truth(false), BOOL), truth(true)),
  );
}

/**
 * Tests whether any condition holds. Like `||`, it makes no read after the first that does.
 *
 * @example
 * ```ts
 * import { gt, hasCode, nativeBalance, or } from "ethin/query";
 *
 * const account = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
 * const isInUse = or(hasCode(account), gt(nativeBalance(account), 0n));
 * ```
 * @param conditions Booleans, pending or known.
 * @returns A pending boolean, which is false when there are no conditions.
 * @throws `InvalidQueryError` when one is not a boolean.
 */
export function or(...conditions: readonly Condition[]): Pending<boolean> {
  const all = conditions.map(toCondition);
  return toPending(
    all.reduceRight((rest, one) => choose(one, truth(true), rest, BOOL), truth(false)),
  );
}

/**
 * Reverses a condition.
 *
 * @example
 * ```ts
 * import { hasCode, not } from "ethin/query";
 *
 * const account = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
 * const isWallet = not(hasCode(account));
 * ```
 * @param condition A boolean, pending or known.
 * @returns A pending boolean.
 * @throws `InvalidQueryError` when it is not a boolean.
 */
export function not(condition: Condition): Pending<boolean> {
  return toPending(choose(toCondition(condition), truth(false), truth(true), BOOL));
}

/**
 * Chooses between two values, as `? :` does. Only the reads of the chosen one are made.
 *
 * @example
 * ```ts
 * import { cond, hasCode, nativeBalance } from "ethin/query";
 *
 * const account = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
 * const held = cond(hasCode(account), nativeBalance(account), null);
 * ```
 * @param test A boolean, pending or known.
 * @param then The value if it holds: anything that a query can hold.
 * @param otherwise The value if it does not.
 * @returns A pending value that is one or the other.
 * @throws `InvalidQueryError` when `test` is not a boolean.
 */
export function cond<const Then, const Otherwise>(
  test: Condition,
  then: Then,
  otherwise: Otherwise,
): Pending<Resolved<Then> | Fallback<Resolved<Then>, Resolved<Otherwise>>> {
  const [first, second] = [toNode(then), toNode(otherwise)];
  // Of two words of one type, the node can choose one and forget the test.
  const isTyped = isWord(first.layout) && first.layout?.type === second.layout?.type;
  return toPending(choose(toCondition(test), first, second, isTyped ? first.layout : undefined));
}

/**
 * Gives a fallback when a read fails: the read of `value`, or any that it depends on. A node that
 * cannot be reached still rejects the query.
 *
 * @example
 * ```ts
 * import { erc20Abi as abi } from "ethin/Abi/Standards";
 * import { orElse, read } from "ethin/query";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const name = read({ address, abi, functionName: "name" });
 * const label = orElse(name, "unknown");
 * ```
 * @param value A pending value, a list, or an object or array of them, which fails as a whole.
 * @param fallback Any value. A pending one is read only when it is needed.
 * @returns A pending value that is one or the other.
 */
export function orElse<Value, const Otherwise>(
  value: Value,
  fallback: Otherwise,
): Pending<Resolved<Value> | Fallback<Resolved<Value>, Resolved<Otherwise>>> {
  const node = toNode(value);
  return toPending(choose(succeeds(node), node, toNode(fallback)));
}
