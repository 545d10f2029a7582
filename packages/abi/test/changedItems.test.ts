import * as Abi from "@ethin/abi";
import { describe, expect, it } from "vitest";
import { ALICE, plain, words } from "./support.js";

const parse = (...signatures) => structuredClone([...Abi.from(signatures)]);

describe("an ABI that is changed after its first use", () => {
  const encode = (abi, name, args) =>
    plain(Abi.Function.encodeParams(Abi.getItem(abi, name), args));

  it.each([
    ["an input's type", ([item]) => Object.assign(item.inputs[0], { type: "uint8" })],
    ["a member's type", ([item]) => Object.assign(item.inputs[1].components[0], { type: "int8" })],
    ["a whole item", (abi) => abi.splice(0, 1, ...parse("function f(uint16, (uint16))"))],
  ])("encodes by %s as it is now", (_, change) => {
    const abi = parse("function f(uint256 a, (uint256 b) pair)");
    const before = encode(abi, "f", [1, [2]]);
    change(abi);
    expect(encode(abi, "f", [1, [2]])).not.toBe(before);
    expect(encode(abi, "f", [1, [2]])).toBe(encode(structuredClone(abi), "f", [1, [2]]));
  });

  it("has no function by an old name", () => {
    const abi = parse("function f()");
    encode(abi, "f");
    abi[0].name = "g";
    expect(() => encode(abi, "f")).toThrow("the ABI to have the item f");
  });

  it("decodes by its new outputs", () => {
    const [item] = parse("function value() returns (uint256)");
    expect(Abi.Function.decodeResult(item, words(-1))).toEqual([2n ** 256n - 1n]);
    item.outputs = [{ type: "int256" }];
    expect(Abi.Function.decodeResult(item, words(-1))).toEqual([-1n]);
  });

  it("reads a log by what it now indexes", () => {
    const [item] = parse("event Moved(uint256 indexed from, uint256 to)");
    const log = { topics: [Abi.Event.getSelector(item), words(1)], data: words(2) };
    expect(Abi.Event.decodeLog(item, log)).toEqual({ from: 1n, to: 2n });
    item.inputs[0].indexed = false;
    item.inputs[1].indexed = true;
    expect(Abi.Event.decodeLog(item, log)).toEqual({ from: 2n, to: 1n });
  });

  it("names the members of a list of parameters as they are now", () => {
    const params = [{ type: "tuple", components: [{ type: "address", name: "from" }] }];
    expect(plain(Abi.decodeParameters(params, words(BigInt(ALICE))))).toEqual([{ from: ALICE }]);
    params[0].components[0].name = "to";
    expect(plain(Abi.decodeParameters(params, words(BigInt(ALICE))))).toEqual([{ to: ALICE }]);
  });
});
