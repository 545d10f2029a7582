// Arithmetic is exact. A result is a `uint256`, or an `int256` if an operand is signed or negative.
import { describeValue } from "@ethin/primitives/Errors";
import type { Operation } from "../core/node.js";
import { refuse } from "../errors.js";
import { ABS, ADD, DIV, MAX, MIN, MOD, MUL, POW, SUB } from "../operations/integers.js";
import { MUL_DIV_DOWN, MUL_DIV_UP } from "../operations/mulDiv.js";
import { calculate } from "./operands.js";
import { toNode } from "./pending.js";
import type { Integer, Pending } from "./types.js";

const apply = (op: Operation, name: string, ...operands: Integer[]) =>
  calculate(
    op,
    name,
    operands.map((operand) => toNode(operand)),
  );

const applyInTurn = (op: Operation, name: string, a: Integer, b: Integer, more: Integer[]) =>
  more.reduce<Pending<bigint>>(
    (sofar, next) => apply(op, name, sofar, next),
    apply(op, name, a, b),
  );

/**
 * Adds two integers.
 *
 * @example
 * ```ts
 * import { add, blockNumber } from "ethin/query";
 *
 * const next = add(blockNumber(), 1);
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @param more Any further ones, which are taken in turn.
 * @returns The pending sum. It fails if it does not fit.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function add(a: Integer, b: Integer, ...more: Integer[]): Pending<bigint> {
  return applyInTurn(ADD, "add", a, b, more);
}

/**
 * Subtracts one integer from another.
 *
 * @example
 * ```ts
 * import { blockTimestamp, sub } from "ethin/query";
 *
 * const age = sub(blockTimestamp(), 1_700_000_000);
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @returns The pending difference. Of two unsigned integers it fails below 0: cast one to `int256`
 * to allow that.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function sub(a: Integer, b: Integer): Pending<bigint> {
  return apply(SUB, "sub", a, b);
}

/**
 * Multiplies two integers.
 *
 * @example
 * ```ts
 * import { blockTimestamp, mul } from "ethin/query";
 *
 * const milliseconds = mul(blockTimestamp(), 1000);
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @param more Any further ones, which are taken in turn.
 * @returns The pending product. It fails if it does not fit.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function mul(a: Integer, b: Integer, ...more: Integer[]): Pending<bigint> {
  return applyInTurn(MUL, "mul", a, b, more);
}

/**
 * Divides one integer by another, and drops the fraction as `bigint` does.
 *
 * @example
 * ```ts
 * import { blockTimestamp, div } from "ethin/query";
 *
 * const day = div(blockTimestamp(), 86_400);
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @returns The pending quotient. It fails if `b` is 0.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function div(a: Integer, b: Integer): Pending<bigint> {
  return apply(DIV, "div", a, b);
}

/**
 * Gives the remainder of a division, with the sign of `a`, as `%` does.
 *
 * @example
 * ```ts
 * import { blockTimestamp, mod } from "ethin/query";
 *
 * const second = mod(blockTimestamp(), 60);
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @returns The pending remainder. It fails if `b` is 0.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function mod(a: Integer, b: Integer): Pending<bigint> {
  return apply(MOD, "mod", a, b);
}

/**
 * Raises an integer to a power.
 *
 * @example
 * ```ts
 * import { map, pow, range } from "ethin/query";
 *
 * const units = map(range(19), (decimals) => pow(10, decimals));
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @returns The pending power. It fails if it does not fit, or if `b` is negative.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function pow(a: Integer, b: Integer): Pending<bigint> {
  return apply(POW, "pow", a, b);
}

/**
 * Gives the lesser of two integers.
 *
 * @example
 * ```ts
 * import { blockNumber, min, range } from "ethin/query";
 *
 * const first = range(min(blockNumber(), 100));
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @param more Any further ones, which are taken in turn.
 * @returns The pending integer.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function min(a: Integer, b: Integer, ...more: Integer[]): Pending<bigint> {
  return applyInTurn(MIN, "min", a, b, more);
}

/**
 * Gives the greater of two integers.
 *
 * @example
 * ```ts
 * import { blockNumber, max } from "ethin/query";
 *
 * const divisor = max(blockNumber(), 1);
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @param more Any further ones, which are taken in turn.
 * @returns The pending integer.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function max(a: Integer, b: Integer, ...more: Integer[]): Pending<bigint> {
  return applyInTurn(MAX, "max", a, b, more);
}

/**
 * Gives an integer without its sign.
 *
 * @example
 * ```ts
 * import { abs, map, range } from "ethin/query";
 *
 * const distances = map(range(-2, 3), abs);
 * ```
 * @param a An integer, pending or known.
 * @returns The pending integer. It fails for the least `int256`.
 * @throws `InvalidQueryError` when an operand is not an integer.
 */
export function abs(a: Integer): Pending<bigint> {
  return apply(ABS, "abs", a);
}

/**
 * Multiplies two integers and divides by a third. The product has 512 bits, so only the result has
 * to fit.
 *
 * @example
 * ```ts
 * import { mulDiv, nativeBalance } from "ethin/query";
 *
 * const holder = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
 * const fee = mulDiv(nativeBalance(holder), 3, 1000, "up");
 * ```
 * @param a An integer, pending or known.
 * @param b An integer, pending or known.
 * @param d The divisor, pending or known.
 * @param rounding `"down"` by default, towards minus infinity. `"up"` is towards infinity.
 * @returns The pending quotient. It fails if it does not fit, or if `d` is 0.
 * @throws `InvalidQueryError` when an operand is not an integer, or `rounding` is another word.
 */
export function mulDiv(
  a: Integer,
  b: Integer,
  d: Integer,
  rounding: "down" | "up" = "down",
): Pending<bigint> {
  if (rounding !== "down" && rounding !== "up") {
    refuse(`Expected "down" or "up" as the rounding of mulDiv, got ${describeValue(rounding)}.`);
  }
  return apply(rounding === "up" ? MUL_DIV_UP : MUL_DIV_DOWN, "mulDiv", a, b, d);
}
