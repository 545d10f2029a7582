// Exact arithmetic. The operands of a node have its own type, which is `uint256` or `int256`.
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { make, type Node, type Operation, typeOf } from "../core/node.js";
import { outOfRange } from "../core/rows.js";
import { fits, INT, isSigned, UINT } from "../core/words.js";
import { load, store } from "../evm/runtime.js";
import { addWords, numbersOf } from "./comparison.js";

/** Stands for a result that is too large to work out. */
const HUGE = 2n ** 256n;

export const MIN_INT: Assembly = "1 255 SHL";

export const DIVIDES_BY_ZERO = "divides by zero";

interface Arithmetic {
  /** The name of its function, for errors. */
  readonly name: string;
  readonly canFail?: boolean;
  compile(operands: readonly Assembly[], signed: boolean, builder: Builder): Assembly;
  /** The exact result, or why there is none. */
  compute(a: bigint, b: bigint, c: bigint): bigint | string;
}

export function arithmetic({ name, canFail = true, compile, compute }: Arithmetic): Operation {
  return {
    canFail,
    compile: (node, operands, builder) => compile(operands, isSigned(typeOf(node)), builder),
    evaluate(node, values, row) {
      const operands = numbersOf(node, values);
      const result = compute(...operands);
      const layout = typeOf(node);
      if (typeof result === "bigint" && fits(layout, result)) return result;
      const reason = typeof result === "string" ? result : `does not fit ${layout.type}`;
      return outOfRange(name, `${name}(${operands.join(", ")}) ${reason}.`, row);
    },
  };
}

export const failIf = (condition: Assembly): Assembly => [condition, "@failed JUMPI"];

/** → 1 if `a` is the least `int256` and `b` is -1, whose quotient and product do not fit */
const isLeastByMinusOne = (a: Assembly, b: Assembly) => [a, MIN_INT, "EQ", b, "NOT ISZERO AND"];

/** word → its magnitude */
export const magnitude = (): Assembly => "DUP1 255 SAR DUP1 SWAP2 XOR SUB";

const multiply = ([a, b]: readonly Assembly[], signed: boolean): Assembly => [
  signed && failIf(isLeastByMinusOne(b, a)),
  [a, b, "MUL", a, "DUP2", signed ? "SDIV" : "DIV", b, "XOR", a, "0 LT MUL @popFailed JUMPI"],
];

export const ADD = /* @__PURE__ */ arithmetic({
  name: "add",
  compile: ([a, b], signed) => addWords(signed ? INT : UINT, a, b, "@popFailed"),
  compute: (a, b) => a + b,
});

export const SUB = /* @__PURE__ */ arithmetic({
  name: "sub",
  compile: ([a, b], signed) =>
    signed
      ? [b, a, "SUB DUP1", a, "XOR", a, b, "XOR AND 255 SHR @popFailed JUMPI"]
      : [failIf([a, b, "GT"]), b, a, "SUB"],
  compute: (a, b) => a - b,
});

export const MUL = /* @__PURE__ */ arithmetic({
  name: "mul",
  compile: multiply,
  compute: (a, b) => a * b,
});

export const DIV = /* @__PURE__ */ arithmetic({
  name: "div",
  compile: ([a, b], signed) => [
    failIf([b, "ISZERO", signed && [isLeastByMinusOne(a, b), "OR"]]),
    [b, a, signed ? "SDIV" : "DIV"],
  ],
  compute: (a, b) => (b === 0n ? DIVIDES_BY_ZERO : a / b),
});

export const MOD = /* @__PURE__ */ arithmetic({
  name: "mod",
  compile: ([a, b], signed) => [failIf([b, "ISZERO"]), b, a, signed ? "SMOD" : "MOD"],
  compute: (a, b) => (b === 0n ? DIVIDES_BY_ZERO : a % b),
});

export const POW = /* @__PURE__ */ arithmetic({
  name: "pow",
  // By squaring. The base is squared only while a bit of the exponent is left that needs it.
  compile([a, b], signed, builder) {
    const [result, base, exponent] = [builder.allocate(), builder.allocate(), builder.allocate()];
    const timesBase = (slot: number) => () => [
      multiply([load(slot), load(base)], signed),
      store(slot),
    ];
    const step = [
      builder.branch([load(exponent), "1 AND"], timesBase(result)),
      [load(exponent), "1 SHR", store(exponent)],
      builder.branch(load(exponent), timesBase(base)),
    ];
    return [
      signed && failIf([b, "255 SHR"]),
      [1, store(result), a, store(base), b, store(exponent)],
      [builder.repeat(load(exponent), step), load(result)],
    ];
  },
  compute(a, b) {
    if (b < 0n) return "has a negative exponent";
    if (b <= 256n) return a ** b;
    return a * a > 1n ? HUGE : a ** (2n + (b % 2n));
  },
});

/** → `a` if `condition` pushes 1, and `b` if it pushes 0 */
const select = (condition: Assembly, a: Assembly, b: Assembly): Assembly => [
  [condition, a, b, "XOR MUL", b, "XOR"],
];

export const MIN = /* @__PURE__ */ arithmetic({
  name: "min",
  canFail: false,
  compile: ([a, b], signed) => select([b, a, signed ? "SLT" : "LT"], a, b),
  compute: (a, b) => (b - a > 0n ? a : b),
});

export const MAX = /* @__PURE__ */ arithmetic({
  name: "max",
  compile: ([a, b], signed) => select([b, a, signed ? "SGT" : "GT"], a, b),
  compute: (a, b) => (a - b > 0n ? a : b),
});

export const ABS = /* @__PURE__ */ arithmetic({
  name: "abs",
  compile: ([a], signed) => (signed ? [failIf([a, MIN_INT, "EQ"]), a, magnitude()] : a),
  compute: (a) => (a < 0n ? -a : a),
});

const NEGATIVE_SHIFT = "shifts by a negative number";

export const SHL = /* @__PURE__ */ arithmetic({
  name: "shl",
  compile: ([a, n], signed) => [
    signed && failIf([n, "255 SHR"]),
    [a, n, "SHL DUP1", n, signed ? "SAR" : "SHR", a, "XOR @popFailed JUMPI"],
  ],
  compute: (a, n) => (n < 0n ? NEGATIVE_SHIFT : a << (n < 257n ? n : 257n)),
});

export const SHR = /* @__PURE__ */ arithmetic({
  name: "shr",
  compile: ([a, n], signed) => (signed ? [failIf([n, "255 SHR"]), a, n, "SAR"] : [a, n, "SHR"]),
  compute: (a, n) => (n < 0n ? NEGATIVE_SHIFT : a >> (n < 257n ? n : 257n)),
});

export const BIT_AND = /* @__PURE__ */ arithmetic({
  name: "bitAnd",
  compile: ([a, b]) => [a, b, "AND"],
  compute: (a, b) => a & b,
});

export const BIT_OR = /* @__PURE__ */ arithmetic({
  name: "bitOr",
  compile: ([a, b]) => [a, b, "OR"],
  compute: (a, b) => a | b,
});

export const BIT_XOR = /* @__PURE__ */ arithmetic({
  name: "bitXor",
  compile: ([a, b]) => [a, b, "XOR"],
  compute: (a, b) => a ^ b,
});

/** The node doubts a sum that overflows on its way, so only the client ever meets one that does not fit. */
const WHOLE_SUM: Operation = {
  canFail: true,
  compile: (_, [sum]) => sum,
  evaluate(node, values, row) {
    const [[sum], layout] = [numbersOf(node, values), typeOf(node)];
    if (fits(layout, sum)) return sum;
    return outOfRange("sum", `The sum ${sum} does not fit ${layout.type}.`, row);
  },
};

export const wholeSum = (sum: Node): Node => make(WHOLE_SUM, [sum], sum.layout);

const UNSIGNED: Operation<{ operation: string; use: string }> = {
  canFail: true,
  compile: (_, [a]) => [failIf([a, "255 SHR"]), a],
  evaluate(node, values, row) {
    const [[a], { operation, use }] = [numbersOf(node, values), node.data];
    return a < 0n ? outOfRange(operation, `Expected ${use} of at least 0, got ${a}.`, row) : a;
  },
};

/** A signed integer that must not be negative. */
export const checkedUnsigned = (integer: Node, operation: string, use: string): Node =>
  make(UNSIGNED, [integer], UINT, { operation, use });
