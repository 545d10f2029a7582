import * as Hash from "@ethin/primitives/Hash";
import * as Json from "@ethin/primitives/Json";
import fc from "fast-check";
import { expect, it } from "vitest";

it("writes bigints as decimal text and all bytes as hex, at any depth", () => {
  const value = {
    list: [-5n, Buffer.from([1, 2])],
    inner: { toJSON: () => [2n ** 70n, Hash.ZERO] },
  };
  expect(JSON.parse(Json.stringify(value))).toEqual({
    list: ["-5", "0x0102"],
    inner: ["1180591620717411303424", `0x${"0".repeat(64)}`],
  });
  expect([1n, new Uint8Array()].map((each) => Json.stringify(each))).toEqual(['"1"', '"0x"']);
});

it("writes everything else as JSON.stringify does", () => {
  const same = (value) => Json.stringify(value, null, 2) === JSON.stringify(value, null, 2);
  fc.assert(fc.property(fc.anything({ withDate: true }), same), { seed: 1 });
});

it("lets a replacer see and return bigints, and refuses anything else in its place", () => {
  const double = (_, value) => (typeof value === "bigint" ? 2n * value : value);
  expect(Json.stringify([4n], double)).toBe('["8"]');
  expect(() => Json.stringify({}, 2)).toThrow("a function or null as the replacer");
});
