import { AbiDecodingError, decodeParameters, encodeParameters } from "@ethin/abi";
import { AbiCoder, ParamType } from "ethers";
import fc from "fast-check";
import { decodeAbiParameters, encodeAbiParameters } from "viem";
import { expect, test } from "vitest";
import { cases } from "./randomParameters.js";
import { plain } from "./support.js";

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
