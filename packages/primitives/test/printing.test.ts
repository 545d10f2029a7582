import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { errorToJson } from "@ethin/primitives/Errors";
import { expect, it } from "vitest";

it("prints bytes as hex at any depth, and keeps them equal to plain ones", () => {
  const make = () => ({ list: [[Uint8Array.of(1, 171)], null, 2], text: "a" });
  const value = printAsHex(printAsHex(make()));
  expect(`${value.list[0][0]}`).toBe("0x01ab");
  expect(JSON.stringify(value)).toBe('{"list":[["0x01ab"],null,2],"text":"a"}');
  expect(inspect(value.list)).toBe("[ [ 0x01ab ], null, 2 ]");
  deepStrictEqual(value, make());
  expect(structuredClone(value)).toEqual(make());
});

it("copies an error into JSON, whatever its fields hold", () => {
  const shared = { amount: 1n };
  const error = Object.assign(new Error("outer", { cause: "left out" }), {
    args: [shared, shared, Uint8Array.of(255)],
    inner: new RangeError("inner"),
  });
  error.data = { error };
  expect(JSON.parse(JSON.stringify(errorToJson(error)))).toEqual({
    name: "Error",
    message: "outer",
    args: [{ amount: "1" }, { amount: "1" }, "0xff"],
    inner: { name: "RangeError", message: "inner" },
    data: { error: "[circular]" },
  });
});

it("has the zero address", () => {
  expect(Address.ZERO).toEqual(Address.from(0n));
});
