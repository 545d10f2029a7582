import fc from "fast-check";
import { plain } from "./support.js";

const hex = (minLength, maxLength = minLength) =>
  fc.uint8Array({ minLength, maxLength, size: "max" }).map(plain);

function integer([bytes, signed]) {
  const bits = BigInt(8 * bytes - (signed ? 1 : 0));
  const values = fc.bigInt({ min: signed ? -(2n ** bits) : 0n, max: 2n ** bits - 1n });
  return [`${signed ? "" : "u"}int${8 * bytes}`, bytes <= 6 ? values.map(Number) : values];
}

const width = fc.integer({ min: 1, max: 32 });
// viem drops a leading NUL or BOM, so those are tested by example.
const text = fc.string({ unit: "binary" }).filter((value) => !/^[\0\ufeff]/.test(value));

/** Random parameters, each with a generator of its values. */
const { shape } = fc.letrec((tie) => ({
  shape: fc.oneof({ maxDepth: 4 }, tie("elementary"), tie("array"), tie("tuple")),
  elementary: fc
    .oneof(
      fc.tuple(width, fc.boolean()).map(integer),
      width.map((size) => [`bytes${size}`, hex(size)]),
      fc.constantFrom(
        ["address", hex(20)],
        ["bool", fc.boolean()],
        ["bytes", hex(0, 200)],
        ["string", text],
      ),
    )
    .map(([type, values]) => ({ parameter: { type }, values })),
  array: fc
    .tuple(tie("shape"), fc.constantFrom("", "", 1, 2, 3))
    .map(([{ parameter, values }, size]) => ({
      parameter: { ...parameter, type: `${parameter.type}[${size}]` },
      values: fc.array(values, { minLength: size || 0, maxLength: size || 3 }),
    })),
  tuple: fc.array(tie("shape"), { minLength: 1, maxLength: 4 }).map((members) => ({
    parameter: { type: "tuple", components: members.map(({ parameter }) => parameter) },
    values: fc.tuple(...members.map(({ values }) => values)),
  })),
}));

/** A list of parameters, and a value for each. */
export const cases = fc
  .array(shape, { minLength: 1, maxLength: 3 })
  .chain((shapes) =>
    fc.tuple(
      fc.constant(shapes.map(({ parameter }) => parameter)),
      fc.tuple(...shapes.map(({ values }) => values)),
    ),
  );

/** The same parameters with names, which make objects of their tuples. */
const withNames = (params) =>
  params.map((parameter, i) => ({
    ...parameter,
    name: `p${i}`,
    ...(parameter.components && { components: withNames(parameter.components) }),
  }));

/** Like `cases`, but half of them have names. */
export const mixedCases = fc
  .tuple(cases, fc.boolean())
  .map(([[params, values], isNamed]) => [isNamed ? withNames(params) : params, values]);
