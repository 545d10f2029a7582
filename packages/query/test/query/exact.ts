// What the integer operations of a query should give, written with `bigint` alone.
import * as Q from "@ethin/query";

function mulDiv(a, b, d, roundsUp) {
  if (d === 0n) return undefined;
  const [top, bottom] = d < 0n ? [-a * b, -d] : [a * b, d];
  const rest = ((top % bottom) + bottom) % bottom;
  return (top - rest) / bottom + (roundsUp && rest > 0n ? 1n : 0n);
}

/** The functions that build them. */
export const BUILDERS = { ...Q, mulDivUp: (a, b, d) => Q.mulDiv(a, b, d, "up") };

const isSmall = (a) => a >= -1n && a <= 1n;

/** Each gives `undefined` where there is no result, or where it is too large to work out. */
export const INTEGER_OPERATIONS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => (b ? a / b : undefined),
  mod: (a, b) => (b ? a % b : undefined),
  pow: (a, b) =>
    b < 0n || (b > 300n && !isSmall(a)) ? undefined : a ** (b > 300n ? 300n + (b & 1n) : b),
  min: (a, b) => (b - a > 0n ? a : b),
  max: (a, b) => (b - a > 0n ? b : a),
  abs: (a) => (a < 0n ? -a : a),
  shl: (a, n) => (n < 0n ? undefined : a * 2n ** (n > 300n ? 300n : n)),
  shr: (a, n) => (n < 0n ? undefined : a >> (n > 300n ? 300n : n)),
  bitAnd: (a, b) => a & b,
  bitOr: (a, b) => a | b,
  bitXor: (a, b) => a ^ b,
  mulDiv: (a, b, d) => mulDiv(a, b, d, false),
  mulDivUp: (a, b, d) => mulDiv(a, b, d, true),
};

/** The result if it fits its type, and else `null`. */
export function exact(result, isSigned) {
  if (result === undefined) return null;
  return (isSigned ? BigInt.asIntN : BigInt.asUintN)(256, result) === result ? result : null;
}
