import { AbiDecodingError, decodeParameters, encodeParameters } from "@ethin/abi";
import { AbiCoder, ParamType } from "ethers";
import fc from "fast-check";
import { decodeAbiParameters, encodeAbiParameters } from "viem";
import { expect, test } from "vitest";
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

const cases = fc
  .array(shape, { minLength: 1, maxLength: 3 })
  .chain((shapes) =>
    fc.tuple(
      fc.constant(shapes.map(({ parameter }) => parameter)),
      fc.tuple(...shapes.map(({ values }) => values)),
    ),
  );

test("random nested types encode as in ethers and viem, and decode back", () => {
  const property = fc.property(cases, ([params, values]) => {
    const data = plain(encodeParameters(params, values));
    const types = params.map((parameter) => ParamType.from(parameter));
    expect(data).toBe(AbiCoder.defaultAbiCoder().encode(types, values));
    expect(data).toBe(encodeAbiParameters(params, values));
    expect(plain(decodeParameters(params, data))).toEqual(values);
    expect(
      plain(
        decodeParameters(
          types.map((type) => type.format()),
          data,
        ),
      ),
    ).toEqual(values);
    expect(plain(encodeParameters(params, decodeAbiParameters(params, data)))).toBe(data);
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test("mutated data decodes to values of its types, or throws AbiDecodingError", () => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 27, 28, 30, 31, 31), fc.nat(255));
  const edits = fc.array(edit, { maxLength: 3 });
  const outcomes = { decoded: 0, refused: 0 };
  const property = fc.property(
    cases,
    edits,
    fc.option(fc.nat(), { freq: 2 }),
    fc.boolean(),
    ([params, values], changes, cut, strict) => {
      const data = encodeParameters(params, values);
      for (const [word, at, byte] of changes) data[(32 * word + at) % data.length] = byte;
      let decoded: unknown[];
      try {
        decoded = decodeParameters(params, data.subarray(0, cut ? cut % data.length : undefined), {
          strict,
        });
      } catch (error) {
        expect(error).toBeInstanceOf(AbiDecodingError);
        outcomes.refused++;
        return;
      }
      outcomes.decoded++;
      expect(plain(decodeParameters(params, encodeParameters(params, decoded)))).toEqual(
        plain(decoded),
      );
    },
  );
  fc.assert(property, { seed: 4, numRuns: 2000 });
  expect(Math.min(outcomes.decoded, outcomes.refused)).toBeGreaterThan(300);
});
