// a × b ÷ d, with a product of 512 bits.
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import type { Operation } from "../core/node.js";
import { load, store } from "../evm/runtime.js";
import { arithmetic, DIVIDES_BY_ZERO, failIf, MIN_INT, magnitude } from "./integers.js";

/** The words in which the routine below takes its operands, and leaves its results. */
function slotsOf(builder: Builder) {
  const slot = (name: string) => builder.slotOf(divideProduct, name);
  return { a: slot("a"), b: slot("b"), d: slot("d"), rest: slot("rest"), result: slot("result") };
}

/** Divides a product of unsigned words. It fails the calling node unless the quotient is a word. */
function divideProduct(builder: Builder): Assembly {
  const { a, b, d, rest, result } = slotsOf(builder);
  const [low, high, twos] = [builder.allocate(), builder.allocate(), builder.allocate()];
  const wide = () => [
    // Without its remainder, the product divides exactly.
    [load(low), load(rest), "GT", load(high), "SUB", store(high)],
    [load(rest), load(low), "SUB", store(low)],
    // Both sides lose the divisor's factors of two. What is left of it is odd.
    [load(d), "DUP1 0 SUB AND", store(twos), load(twos), load(d), "DIV", store(d)],
    [load(twos), "DUP1 0 SUB DIV 1 ADD", load(high), "MUL", load(twos), load(low), "DIV OR"],
    // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the right bits.
    [load(d), Array(7).fill(["DUP1", load(d), "MUL 2 SUB MUL"]), "MUL"],
  ];
  return [
    [load(d), load(b), load(a), "MULMOD", store(rest), load(a), load(b), "MUL", store(low)],
    // The product modulo 2^256 - 1 is the sum of its two halves.
    ["0 NOT", load(b), load(a), "MULMOD", load(low), "DUP2 LT", load(low), "ADD SWAP1 SUB"],
    ["DUP1", store(high), load(d), "GT ISZERO @popFailed JUMPI"],
    builder.branch(load(high), wide, () => [load(d), load(low), "DIV"]),
    [store(result), "JUMP"],
  ];
}

function mulDiv(roundsUp: boolean): Operation {
  return arithmetic({
    name: "mulDiv",
    compile([x, y, z], signed, builder) {
      const { a, b, d, rest, result } = slotsOf(builder);
      const routine = builder.routine(divideProduct, () => divideProduct(builder));
      const unsigned = (word: Assembly) => [word, signed && magnitude()];
      const isNegative = signed ? [x, y, "XOR", z, "XOR 255 SHR"] : 0;
      const growsWithRest = [load(rest), "0 LT", isNegative, Number(roundsUp), "XOR AND"];
      return [
        [unsigned(x), store(a), unsigned(y), store(b), unsigned(z), store(d)],
        builder.call(routine),
        (signed || roundsUp) && [
          [growsWithRest, load(result), "ADD DUP1", load(result), "GT @popFailed JUMPI"],
          store(result),
        ],
        signed && failIf([isNegative, MIN_INT, "ADD", load(result), "LT ISZERO"]),
        [load(result), signed && [isNegative, "0 SUB XOR", isNegative, "ADD"]],
      ];
    },
    compute(a, b, d) {
      if (d === 0n) return DIVIDES_BY_ZERO;
      const [quotient, rest] = [(a * b) / d, (a * b) % d];
      // A bigint quotient is rounded towards zero.
      const isNegative = rest < 0n !== d < 0n;
      if (rest === 0n || isNegative === roundsUp) return quotient;
      return quotient + (roundsUp ? 1n : -1n);
    },
  });
}

export const MUL_DIV_DOWN = /* @__PURE__ */ mulDiv(false);
export const MUL_DIV_UP = /* @__PURE__ */ mulDiv(true);
