import {
  AbiDecodingError,
  decodeData,
  decodeParameters,
  decodeStringOrBytes32,
  encodeParameters,
  from,
} from "@ethin/abi";
import { decodeParams } from "@ethin/abi/Function";
import { Bytes } from "@ethin/primitives";
import { describe, expect, test } from "vitest";
import { ALICE, plain, thrownBy, words } from "./support.js";

const repeat = (length, value) => Array(length).fill(value);

describe("decodeParameters", () => {
  test.each([
    ["uint8", words(511), 255],
    ["int8", words(255), -1],
    ["int8", words(-129), 127],
    ["uint64", words(2n ** 64n + 5n), 5n],
    ["int128", words(2n ** 127n), -(2n ** 127n)],
    ["bool", words(2), true],
    ["bool", words("01"), true],
    ["address", words(BigInt(ALICE) + 2n ** 160n), ALICE],
    ["bytes3", words("aabbccdd"), "0xaabbcc"],
  ])("refuses stray bits in %s, or masks them on request (%#)", (type, data, masked) => {
    const error = thrownBy(() => decodeParameters([`${type} field`], data));
    expect(error).toMatchObject({ name: "AbiDecodingError", path: "field" });
    expect(plain(decodeParameters([type], data, { strict: false }))).toEqual([masked]);
  });

  test.each([
    ["uint256", "0x"],
    ["uint256", words(1).slice(0, -2)],
    ["uint256", `${words(1)}0`],
    ["uint256", words("zz")],
    ["uint256", undefined],
    ["uint7", words(1)],
    ["bytes", words(32, 33, 0)],
    ["bytes", words(64, 0)],
    ["bytes", words(2n ** 255n + 32n, 0)],
    ["uint256[]", words(32, 2 ** 32)],
    ["uint256[]", words(32, 2 ** 32 - 1)],
    ["uint256[0][4294967295]", "0x"],
    ["uint256[0][1][4294967295]", "0x"],
    ["uint256[0][60000][60000]", "0x"],
    ["()[]", words(32, 2 ** 32 - 1)],
    [`uint256${"[999999999999999]".repeat(30)}`, words(1)],
  ])("refuses bad or oversized data for %s (%#)", (type, data) => {
    expect(() => decodeParameters([type], data)).toThrow(AbiDecodingError);
  });

  test("reads long hex, and refuses a bad digit in it", () => {
    const decode = (digits) =>
      decodeParameters(["bytes"], `${words(32, 100)}${"aB".repeat(99)}${digits}`)[0];
    expect(plain(decode("0F"))).toBe(`0x${"ab".repeat(99)}0f`);
    for (const digits of ["0g", " 0", "0\u00b0", "0\u0130"]) {
      expect(() => decode(digits)).toThrow(AbiDecodingError);
    }
  });

  test("never reads what an earlier call left behind", () => {
    decodeParameters(["bytes"], words(32, 64, -1, -1));
    expect(() => decodeParameters(["bytes"], words(32, 64))).toThrow(AbiDecodingError);
  });

  test("reads shared offsets, within a budget", () => {
    const level = (count) => [count, ...repeat(count, 32 * count)];
    expect(decodeParameters(["uint8[][]"], words(32, ...level(3), 1, 7))).toEqual([repeat(3, [7])]);
    const arrays = words(32, ...repeat(6, level(100)).flat(), 0);
    expect(() => decodeParameters([`uint8${"[]".repeat(7)}`], arrays)).toThrow("decoded size");
    const blobs = words(32, ...level(1000), 32_000, ...repeat(1000, 1));
    expect(() => decodeParameters(["bytes[]"], blobs)).toThrow("decoded size");
  });

  test("nests 64 deep and no deeper", () => {
    const arrays = (depth) => `bool${"[1]".repeat(depth)}`;
    expect(decodeParameters([arrays(64)], words(1)).flat(65)).toEqual([true]);
    const cyclic = { type: "tuple", components: [] };
    cyclic.components.push(cyclic);
    for (const type of [arrays(65), arrays(50_000), `${"(".repeat(50_000)}bool`, cyclic]) {
      expect(() => decodeParameters([type], words(1))).toThrow("nested at most 64 deep");
    }
  });

  test("round-trips 100,000 elements", () => {
    const params = ["(uint32 id, string name)[]"];
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `row ${id}` }));
    const [decoded] = decodeParameters(params, plain(encodeParameters(params, [rows])));
    expect(JSON.stringify(decoded) === JSON.stringify(rows)).toBe(true);
  });

  test("accepts a last value without its padding", () => {
    expect(decodeParameters(["string"], `${words(32, 2)}6869`)).toEqual(["hi"]);
    expect(plain(decodeParameters(["bytes"], `${words(32, 1)}68`))).toEqual(["0x68"]);
  });

  test("replaces invalid UTF-8", () => {
    expect(decodeParameters(["string"], words(32, 2, "ff61"))).toEqual(["\ufffda"]);
  });

  test("gives an object only when every member has a name of its own", () => {
    const decode = (type) => decodeParameters([type], words(1, 2))[0];
    expect(decode("(uint8 a, uint8 b)")).toEqual({ a: 1, b: 2 });
    expect(decode("(uint8 a, uint8)")).toEqual([1, 2]);
    expect(decode("(uint8 a, uint8 a)")).toEqual([1, 2]);
    const odd = decode("((uint8 x) __proto__, uint8 length)");
    expect(Object.entries(odd)).toEqual([
      ["__proto__", { x: 1 }],
      ["length", 2],
    ]);
    expect(Object.getPrototypeOf(odd)).toBe(Object.prototype);
    expect(plain(encodeParameters(["((uint8 x) __proto__, uint8 length)"], [odd]))).toBe(
      words(1, 2),
    );
  });

  test("copies out of a view", () => {
    const data = Buffer.from(Bytes.from(words(9, "ab"))).subarray(32);
    const [value] = decodeParameters(["bytes1"], data);
    data.fill(0);
    decodeParameters(["bytes1"], data);
    expect(value).toStrictEqual(Uint8Array.of(0xab));
  });
});

describe("a bytes32 where a string was declared", () => {
  const mkr = words("4d4b52");

  test("is an error that names the way out", () => {
    expect(() => decodeParameters(["string"], mkr)).toThrow("decodeStringOrBytes32");
  });

  test("is read by decodeStringOrBytes32, as a string is", () => {
    expect(decodeStringOrBytes32(mkr)).toBe("MKR");
    expect(decodeStringOrBytes32(Bytes.from(words(32, 3, "444149")))).toBe("DAI");
    expect(() => decodeStringOrBytes32("0x")).toThrow(AbiDecodingError);
  });
});

test("shared data is read up to 1 MiB plus 16 times the input", () => {
  const size = 2 ** 15;
  const shared = (count) =>
    words(32, count, ...new Array(count).fill(32 * count), size) + "00".repeat(size);
  expect(decodeParameters(["bytes[]"], shared(48))[0]).toHaveLength(48);
  expect(() => decodeParameters(["bytes[]"], shared(49))).toThrow("at most 1 MiB");
});

describe("text that is not quite hex", () => {
  const abi = from(["function transfer(address, uint256)"]);
  const data = `0xa9059cbb${"0".repeat(128)}`;

  test.each([
    [data.slice(0, -1), "It has an odd number of digits, 135."],
    [data.replace("a90", "a9O"), 'Character 5, "O", is no hex digit.'],
    [`${data.slice(0, -1)}O`, 'Character 138, "O", is no hex digit.'],
  ])("gets an error that says where it is wrong: %#", (text, fault) => {
    expect(() => decodeData(abi, text)).toThrow(fault);
    expect(() => decodeParams(abi[0], text)).toThrow(fault);
    expect(() => decodeParameters(["uint256"], text)).toThrow(fault);
    expect(() => encodeParameters(["bytes"], [text])).toThrow(fault);
    expect(() => encodeParameters(["bytes32"], [text])).toThrow(fault);
  });
});
