import * as Abi from "@ethin/abi";
import { describe, expect, test } from "vitest";
import { thrownBy, words } from "./support.js";

/** `S0`, and `levels` more structs that each hold the one before twice. */
const doubling = (levels) => [
  "struct S0 { uint8 a; }",
  ...Array.from({ length: levels }, (_, i) => `struct S${i + 1} { S${i} a; S${i} b; }`),
];

describe("structs that each hold the one before twice", () => {
  const uses = (count) => Array.from({ length: count }, (_, i) => `function f${i}(S11 s)`);

  test("are read while the whole ABI stays small", () => {
    expect(Abi.from([...doubling(11), ...uses(3)])).toHaveLength(3);
  });

  test.each([
    ["in one function", [...doubling(40), "function f(S40 s)"]],
    ["over many functions", [...doubling(11), ...uses(50)]],
  ])("are refused when they expand too far %s", (_, source) => {
    expect(() => Abi.from(source)).toThrow("expand to at most 20000 members");
  });

  test("keep their members, with aliases spelt out", () => {
    const abi = Abi.from(["struct A { uint[2][] a; }", "struct B { A[] b; byte c; }", "f(B)"]);
    expect(Abi.format(abi)).toEqual(["function f(((uint256[2][] a)[] b, bytes1 c))"]);
  });
});

describe("members of no size", () => {
  const empties = (count, type = "()") => Array(count).fill(type).join();

  test.each([
    [`(${empties(200)})[]`, words(32, 30_000)],
    [`(${empties(200, "bool[0]")})[]`, words(32, 30_000)],
    [`(uint8,${empties(1000)})[]`, words(32, 100, ...Array(100).fill(0))],
  ])("count against the decoded size (%#)", (type, data) => {
    expect(() => Abi.decodeParameters([type], data)).toThrow("decoded size");
  });

  test("are read in small numbers", () => {
    const pair = [[], []];
    expect(Abi.decodeParameters(["((),())[]"], words(32, 2))).toEqual([[pair, pair]]);
  });
});

describe("an object where ABI JSON has text", () => {
  const odd = { toString: 1 };
  const withInput = (input) => ({ type: "function", name: "f", inputs: [input] });
  const items = [
    { type: odd, name: "f" },
    { type: "function", name: odd },
    withInput({ type: odd }),
    withInput({ type: "bool", name: odd }),
    withInput({ type: "uint7", name: odd }),
    withInput({ type: "tuple", components: [{ type: odd, name: odd }] }),
    withInput({ type: odd, components: [] }),
  ];

  test.each(items)("is refused by every reader (%#)", (item) => {
    const readers = [
      () => Abi.from(JSON.stringify([item])),
      () => Abi.fromSupported([item]),
      () => Abi.format([item]),
      () => Abi.getItem([item], "f"),
      () => Abi.findSelectorCollisions([item]),
      () => Abi.Function.getSelector(item),
    ];
    for (const read of readers) expect(thrownBy(read)).toBeInstanceOf(Abi.AbiDefinitionError);
    expect(() => Abi.Function.encodeParams(item, [1])).toThrow(Abi.AbiEncodingError);
  });

  test("is refused as a mutability", () => {
    const item = { type: "function", name: "f", stateMutability: odd };
    expect(() => Abi.format([item])).toThrow(Abi.AbiDefinitionError);
  });
});

describe("a library's ABI", () => {
  const takes = (name, type, internalType) => ({ name, inputs: [{ type, internalType }] });

  test("has its functions with enums and contracts set aside", () => {
    const library = [
      takes("plain", "uint8"),
      takes("nested", "Lib.Kind[]"),
      takes("free", "Kind", "enum Kind"),
      takes("token", "IERC20", "contract IERC20"),
    ];
    const { abi, unsupported } = Abi.fromSupported(library);
    expect(Abi.format(abi)).toEqual(["function plain(uint8)"]);
    expect(unsupported.map(({ name }) => name)).toEqual(["nested", "free", "token"]);
    expect(() => Abi.from(library)).toThrow("Lib.Kind");
  });

  test("is still refused for a misspelt type", () => {
    expect(() => Abi.fromSupported([takes("f", "uint7")])).toThrow(Abi.AbiDefinitionError);
  });
});
