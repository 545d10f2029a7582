import { runInNewContext } from "node:vm";
import * as Abi from "@ethin/abi";
import { Address } from "@ethin/primitives";
import { describe, expect, test } from "vitest";
import { ALICE, plain, thrownBy, words } from "./support.js";

const encode = (type, value) => plain(Abi.encodeParameters([type], [value]));

describe("encodeParameters", () => {
  test.each([
    ["bytes", "0x123"],
    ["bytes", "0xzz"],
    ["bytes", `0x${"00".repeat(500)}zz`],
    ["bytes", "0x\u0130\u0131"],
    ["bytes", `0x${"\u0130".repeat(1000)}`],
    ["bytes", "1234"],
    ["bytes", [1, 2]],
    ["bytes", new Uint16Array(2)],
    ["bytes4", "0x112233"],
    ["address", ALICE.slice(0, -2)],
    ["address", 1n],
    ["function", ALICE],
    ["uint256", ""],
    ["uint256", " 1"],
    ["uint256", "0x"],
    ["uint256", 2 ** 53 + 2],
    ["uint256", 1.5],
    ["uint256", -1],
    ["uint256", 2n ** 256n],
    ["uint256", true],
    ["uint256", undefined],
    ["uint256", Symbol("s")],
    ["uint8", 256],
    ["int8", 128],
    ["int8", -129],
    ["bool", "false"],
    ["bool", 1],
    ["string", "a\ud800"],
    ["string", 1],
    ["fixed128x2", "1.234"],
    ["ufixed8x1", "25.6"],
    ["uint8[]", new Uint8Array(1)],
    ["uint8[2]", [1]],
    ["uint256[4294967295]", []],
    ["(bool,bool)", { a: true }],
    ["(bool a)", null],
    ...[
      "uint7",
      "uint0",
      "uint264",
      "uint08",
      "bytes0",
      "bytes33",
      "bytes1x1",
      "int8x1",
      "fixed8",
      "fixed8x81",
      "uint[01]",
      "uint[",
      "tuple",
      "(bool",
      "bool a, bool b",
      "",
    ].map((type) => [type, 0]),
  ])("refuses, by name, a bad %s (%#)", (type, value) => {
    const error = thrownBy(() => Abi.encodeParameters([{ type, name: "field" }], [value]));
    expect(error).toMatchObject({ name: "AbiEncodingError", path: "field" });
    expect(error.message).toContain("at field");
  });

  test("names the place of a nested value, and is unharmed afterwards", () => {
    const params = ["(string note, uint8 amount)[] orders"];
    const orders = [1, 2, 300].map((amount) => ({ note: "n", amount }));
    expect(thrownBy(() => Abi.encodeParameters(params, [orders]))).toMatchObject({
      message: "Expected a value that fits uint8 at orders[2].amount, got 300.",
      path: "orders[2].amount",
      received: "300",
    });
    expect(encode("uint8[]", [])).toBe(words(32, 0));
  });

  test("refuses the wrong number of values", () => {
    for (const values of [[], [1, 2], undefined, 1]) {
      expect(() => Abi.encodeParameters(["uint8"], values)).toThrow(Abi.AbiParameterMismatchError);
    }
  });

  test("takes each natural form of a value", () => {
    for (const value of [255n, 255, "255", "0xff"]) expect(encode("uint", value)).toBe(words(255));
    for (const value of [-2n, -2, "-2", "-0x2"]) expect(encode("int", value)).toBe(words(-2));
    expect(encode("uint64", 2 ** 53 - 1)).toBe(words(2 ** 53 - 1));
    const view = Buffer.from(`ffff${ALICE.slice(2)}`, "hex").subarray(2);
    const foreign = runInNewContext("Uint8Array").from(view);
    for (const value of [ALICE.toUpperCase(), Address.from(ALICE), view, foreign]) {
      expect(encode("address", value)).toBe(words(BigInt(ALICE)));
    }
    expect(encode("tuple(bool a, uint8 b)", { b: 2, a: true })).toBe(words(1, 2));
    expect(encode({ type: "tuple", components: ["bool", "uint8"] }, [true, 2])).toBe(words(1, 2));
  });

  test.each([
    ["uint256[0]", [], "0x"],
    ["()", [], "0x"],
    ["()[]", [[], []], words(32, 2)],
    ["string[0]", [], words(32)],
    ["function", `${ALICE}a9059cbb`, words(`${ALICE.slice(2)}a9059cbb`)],
    ["fixed168x10", "-0.05", words(-500_000_000)],
    ["ufixed", "100", words(10n ** 20n)],
    ["fixed8x1", "0", words(0)],
    ["uint48", 2 ** 48 - 1, words(2 ** 48 - 1)],
    ["int48", -(2 ** 47), words(-(2 ** 47))],
    ["uint56", 1n, words(1)],
    ["string", "\0a", words(32, 2, "0061")],
    ["string", "\ufeffa", words(32, 4, "efbbbf61")],
  ])("round-trips %s (%#)", (type, value, data) => {
    expect(encode(type, value)).toBe(data);
    expect(plain(Abi.decodeParameters([type], data))).toEqual([value]);
  });

  test("sees a list of types that has changed since its last use", () => {
    const types = [{ type: "tuple", components: [{ type: "uint8" }] }];
    Abi.encodeParameters(types, [[1]]);
    types[0] = { type: "tuple", components: [{ type: "bytes1" }] };
    expect(plain(Abi.encodeParameters(types, [["0x01"]]))).toBe(words("01"));
  });

  test("keeps results apart, even from a getter that encodes", () => {
    const results = Array.from({ length: 200 }, (_, i) =>
      Abi.encodeParameters(["uint8[3]"], [[i, i, i]]),
    );
    results[0].fill(255);
    expect(plain(results.slice(1))).toEqual(results.map((_, i) => words(i, i, i)).slice(1));
    const nested = {
      get inner() {
        return Abi.encodeParameters(["uint8"], [7]);
      },
    };
    expect(plain(Abi.encodeParameters(["uint8", "(bytes32 inner)"], [1, nested]))).toBe(
      words(1, 7),
    );
  });

  test("goes on after a result's buffer is transferred", () => {
    const { buffer } = Abi.encodeParameters(["uint8[3]"], [[1, 2, 3]]);
    structuredClone(buffer, { transfer: [buffer] });
    expect(encode("uint8[3]", [4, 5, 6])).toBe(words(4, 5, 6));
  });
});

describe("encodePacked", () => {
  test("pads only the elements of arrays", () => {
    const types = ["int16", "bytes1", "bool", "string", "uint8[]"];
    const packed = Abi.encodePacked(types, [-1, "0x42", true, "hi", [3]]);
    expect(plain(packed)).toBe(`0xffff42016869${words(3).slice(2)}`);
  });

  test("refuses tuples, bad values and the wrong number of them", () => {
    expect(() => Abi.encodePacked(["(bool)"], [[true]])).toThrow("not a tuple");
    expect(thrownBy(() => Abi.encodePacked(["uint8[] xs"], [[1, 256]])).path).toBe("xs[1]");
    expect(() => Abi.encodePacked(["bool"], [])).toThrow(Abi.AbiParameterMismatchError);
  });
});

test("of all characters, only the hex digits pass for one", () => {
  const characters = Array.from({ length: 512 }, (_, code) => String.fromCharCode(code));
  const passes = (hex) => {
    try {
      return Abi.encodeParameters(["bytes1"], [hex])[0] === Number(hex);
    } catch {
      return undefined;
    }
  };
  for (const place of [(digit) => `0x${digit}7`, (digit) => `0x7${digit}`]) {
    const taken = characters.filter((character) => passes(place(character)) !== undefined);
    expect(taken.join("")).toBe("0123456789ABCDEFabcdef");
    expect(taken.map(place).every(passes)).toBe(true);
  }
});
