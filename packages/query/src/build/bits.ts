// Operations on bits. A `bytes32` counts as a `uint256`, and a negative integer has two's complement.
import { make, type Operation } from "../core/node.js";
import { UINT } from "../core/words.js";
import { makeLoop } from "../loops/create.js";
import { IN_TURN } from "../loops/inTurn.js";
import { newIndex } from "../loops/loop.js";
import { newVariable } from "../loops/variables.js";
import { BIT_COUNT, LOWEST_BIT, WITHOUT_LOWEST_BIT } from "../operations/bits.js";
import { choose } from "../operations/choice.js";
import { isLess } from "../operations/comparison.js";
import { uint } from "../operations/given.js";
import { BIT_AND, BIT_OR, BIT_XOR, SHL, SHR } from "../operations/integers.js";
import { sequence, yielding } from "../operations/steps.js";
import { toList } from "./lists.js";
import { calculate, fromBits, toUnsigned } from "./operands.js";
import { toNode } from "./pending.js";
import type { Bits, Integer, List, Pending } from "./types.js";

const apply = (op: Operation, name: string, ...operands: Bits[]) =>
  calculate(
    op,
    name,
    operands.map((operand) => fromBits(toNode(operand), `an operand of ${name}`)),
  );

/**
 * Shifts an integer to the left: it multiplies by a power of two.
 *
 * @example
 * ```ts
 * import { map, range, shl } from "ethin/query";
 *
 * const masks = map(range(8), (bit) => shl(1, bit));
 * ```
 * @param value An integer or a `bytes32`, pending or known.
 * @param n The number of bits, pending or known.
 * @returns The pending integer. It fails if a bit would be lost, or if `n` is negative.
 * @throws `InvalidQueryError` when an operand is neither an integer nor a `bytes32`.
 */
export function shl(value: Bits, n: Integer): Pending<bigint> {
  return apply(SHL, "shl", value, n);
}

/**
 * Shifts an integer to the right: it divides by a power of two, and rounds down.
 *
 * @example
 * ```ts
 * import { shr, storage } from "ethin/query";
 *
 * const pair = "0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc";
 * const lastUpdate = shr(storage(pair, 8), 224);
 * ```
 * @param value An integer or a `bytes32`, pending or known.
 * @param n The number of bits, pending or known.
 * @returns The pending integer. It fails if `n` is negative.
 * @throws `InvalidQueryError` when an operand is neither an integer nor a `bytes32`.
 */
export function shr(value: Bits, n: Integer): Pending<bigint> {
  return apply(SHR, "shr", value, n);
}

/**
 * Keeps the bits that are set in both integers.
 *
 * @example
 * ```ts
 * import { bitAnd, storage } from "ethin/query";
 *
 * const pair = "0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc";
 * const reserve0 = bitAnd(storage(pair, 8), 2n ** 112n - 1n);
 * ```
 * @param a An integer or a `bytes32`, pending or known.
 * @param b An integer or a `bytes32`, pending or known.
 * @returns The pending integer.
 * @throws `InvalidQueryError` when an operand is neither an integer nor a `bytes32`.
 */
export function bitAnd(a: Bits, b: Bits): Pending<bigint> {
  return apply(BIT_AND, "bitAnd", a, b);
}

/**
 * Keeps the bits that are set in either integer.
 *
 * @example
 * ```ts
 * import { bitOr, map, range } from "ethin/query";
 *
 * const odd = map(range(4), (i) => bitOr(i, 1));
 * ```
 * @param a An integer or a `bytes32`, pending or known.
 * @param b An integer or a `bytes32`, pending or known.
 * @returns The pending integer.
 * @throws `InvalidQueryError` when an operand is neither an integer nor a `bytes32`.
 */
export function bitOr(a: Bits, b: Bits): Pending<bigint> {
  return apply(BIT_OR, "bitOr", a, b);
}

/**
 * Keeps the bits that are set in exactly one of two integers.
 *
 * @example
 * ```ts
 * import { bitXor, map, range } from "ethin/query";
 *
 * const siblings = map(range(4), (leaf) => bitXor(leaf, 1));
 * ```
 * @param a An integer or a `bytes32`, pending or known.
 * @param b An integer or a `bytes32`, pending or known.
 * @returns The pending integer.
 * @throws `InvalidQueryError` when an operand is neither an integer nor a `bytes32`.
 */
export function bitXor(a: Bits, b: Bits): Pending<bigint> {
  return apply(BIT_XOR, "bitXor", a, b);
}

/**
 * Describes the list of the positions of the bits that are set in a word, lowest first.
 *
 * @example
 * ```ts
 * import { setBits } from "ethin/query";
 *
 * const positions = setBits(0b10010); // 1n, 4n
 * ```
 * @param word An unsigned integer or a `bytes32`, pending or known.
 * @returns A list of bigints from 0 to 255. It fails for a negative word.
 * @throws `InvalidQueryError` when `word` is of another type.
 */
export function setBits(word: Bits): List<Pending<bigint>> {
  const first = toUnsigned(word, "setBits", "a word");
  const index = newIndex();
  const variable = newVariable(index, UINT);
  const carried = [{ variable, first, next: make(WITHOUT_LOWEST_BIT, [variable], UINT) }];
  const steps = yielding(make(LOWEST_BIT, [variable], UINT));
  const loop = makeLoop(make(BIT_COUNT, [first], UINT), index, steps, IN_TURN, carried);
  // Most words of a bitmap are empty, and a loop costs more gas than this test.
  return toList(choose(isLess(uint(0), first), loop, sequence([])));
}
