import * as Abi from "@ethin/abi";
import { erc20Abi, erc721Abi, multicall3Abi, parseAbi } from "viem";
import { describe, expect, test } from "vitest";
import { ALICE, plain, thrownBy } from "./support.js";

describe("from and format", () => {
  const signatures = [
    "constructor(address owner) payable",
    "function fill((address maker, uint256[2] amounts)[] orders, bytes) view returns (bool ok)",
    "function poke()",
    "event Filled(address indexed maker, (uint8, string) detail)",
    "error Late(uint256 by)",
    "fallback() external",
    "receive() external payable",
  ];

  test("read signatures as abitype does, and write them back", () => {
    expect(Abi.from(signatures)).toEqual(parseAbi(signatures));
    expect(Abi.format(Abi.from(signatures))).toEqual(signatures);
    expect(Abi.format(Abi.from(signatures)[2])).toBe("function poke()");
    expect(Abi.format(Abi.from(Abi.format(multicall3Abi)))).toEqual(Abi.format(multicall3Abi));
  });

  test.each([
    ["f(uint a,int)", "function f(uint256 a, int256)"],
    [
      "function f(tuple(bool a)[] calldata xs) external constant returns(address payable);",
      "function f((bool a)[] xs) view returns (address)",
    ],
    ["  event E(\n  bool indexed a\n) anonymous", "event E(bool indexed a) anonymous"],
    ["function receive(function callback)", "function receive(function callback)"],
  ])("read the spelling %j", (text, tidy) => {
    expect(Abi.format(Abi.from([text]))).toEqual([tidy]);
  });

  test("resolve structs in any order", () => {
    const texts = [
      "function f(Outer[] a)",
      "struct Outer { Inner[2] b; }",
      "struct Inner { uint c; }",
    ];
    expect(Abi.from(texts)).toEqual(parseAbi(texts));
  });

  test("read artifacts and JSON text", () => {
    const json = JSON.stringify(erc20Abi);
    for (const source of [erc20Abi, json, { abi: erc20Abi }, { abi: json }, `{"abi":${json}}`]) {
      expect(Abi.from(source)).toEqual(erc20Abi);
    }
    expect(Abi.from(`\ufeff${json}`)).toEqual(erc20Abi);
  });

  test("do not read an item twice, and do read a changed copy", () => {
    const [item] = Abi.from(["f(uint)"]);
    const [same, renamed] = Abi.from([item, { ...item, name: "g" }]);
    expect(same).toBe(item);
    expect(Abi.Function.getSignature(renamed)).toBe("g(uint256)");
  });

  test("bring old ABIs up to date", () => {
    const old = [
      { name: "a", constant: true, inputs: [], outputs: [{ name: "", type: "uint" }] },
      { name: "b", constant: false, payable: true },
      { type: "fallback", payable: false },
    ];
    const formatted = [
      "function a() view returns (uint256)",
      "function b() payable",
      "fallback() external",
    ];
    expect(Abi.format(Abi.from(old))).toEqual(formatted);
    expect(Abi.getItem(old, "a", { type: "function" })).toBe(old[0]);
  });

  test.each([
    [null],
    [{}],
    ["[{"],
    ["Contract source code not verified"],
    [[null]],
    [[{ type: "modifier", name: "m" }]],
    [[{ type: "function" }]],
    [[{ name: "f", inputs: [{ type: "tuple" }] }]],
    [[{ name: "f", inputs: [null] }]],
    [["function f(uint7)"]],
    [["function f(uint"]],
    [["function f(uint,)"]],
    [["function f(uint a b)"]],
    [["function f() veiw"]],
    [["function f() returns (bool) view"]],
    [["function f(bool indexed a)"]],
    [["event E() returns (bool)"]],
    [["event E(bool indexed, bool indexed, bool indexed, bool indexed)"]],
    [["struct A { A a; }", "function f(A)"]],
  ])("refuse %j", (source) => {
    expect(() => Abi.from(source)).toThrow(Abi.AbiDefinitionError);
  });

  test("refuse structs that double at every level", () => {
    const structs = Array.from(
      { length: 40 },
      (_, i) => `struct S${i} { S${i + 1} a; S${i + 1} b; }`,
    );
    expect(() => Abi.from([...structs, "struct S40 { bool a; }", "f(S0)"])).toThrow(
      "members in all",
    );
  });

  test("name the item and the parameter at fault", () => {
    expect(thrownBy(() => Abi.from(["f()", "g(uint7 x)"])).path).toBe("abi[1].x");
  });
});

describe("getItem", () => {
  const abi = Abi.from([
    "deposit()",
    "deposit(uint256 amount)",
    "f(string)",
    "f(address)",
    "g(uint256)",
    "g(address)",
    "h((uint256,bool)[])",
    "event deposit(bool)",
    "constructor(bool)",
  ]);
  const find = (key, args) => abi.indexOf(Abi.getItem(abi, key, { type: "function", args }));

  test("finds by signature, selector or type", () => {
    expect(find("deposit()")).toBe(0);
    expect(find("function deposit( uint amount )")).toBe(1);
    expect(find("h(tuple(uint a, bool b)[] memory list)")).toBe(6);
    expect(find("0xD0E30DB0")).toBe(0);
    expect(find(Abi.Function.getSelector("deposit(uint256)"))).toBe(1);
    expect(Abi.getItem(abi, "deposit", { type: "event" })).toBe(abi[7]);
    expect(Abi.getItem(abi, Abi.Event.getSelector("deposit(bool)"))).toBe(abi[7]);
    expect(Abi.getItem(abi, "constructor")).toBe(abi[8]);
  });

  test("finds each item by what format writes for it", () => {
    const odd = Abi.from(["f((bool a) b, (bool)[2]) view returns ((bool) c)", "receive() payable"]);
    for (const items of [odd, erc20Abi, multicall3Abi]) {
      expect(Abi.format(items).map((text) => Abi.getItem(items, text))).toEqual(items);
    }
  });

  test("chooses an overload by its arguments", () => {
    expect([find("deposit", []), find("deposit", [1n]), find("f", ["hello"])]).toEqual([0, 1, 2]);
    expect(find("f", [new Uint8Array(20)])).toBe(3);
    expect([find("g", [1n]), find("g", ["12"]), find("g", [ALICE])]).toEqual([4, 4, 5]);
  });

  test("lists the signatures when it cannot choose", () => {
    for (const args of [[ALICE], [true], undefined]) {
      const error = thrownBy(() => find("f", args));
      expect(error).toBeInstanceOf(Abi.AbiParameterMismatchError);
      expect(error.candidates).toEqual(["f(string)", "f(address)"]);
      expect(error.message).toContain("f(string), f(address)");
    }
  });

  test("tells events apart by what they index, and ignores repeats", () => {
    const merged = [...erc20Abi, ...erc721Abi, ...erc20Abi];
    const nft = Abi.getItem(erc721Abi, "Transfer");
    expect(() => Abi.getItem(merged, "Transfer")).toThrow("uint256 indexed");
    expect(Abi.getItem(merged, "Transfer(address indexed a, address indexed, uint indexed)")).toBe(
      nft,
    );
    expect(Abi.getItem(merged, "Transfer", { args: { tokenId: 1n } })).toBe(nft);
    expect(Abi.getItem(merged, "allowance")).toBe(Abi.getItem(erc20Abi, "allowance"));
  });

  test("reports what is missing, and sees an item added later", () => {
    const growing = [...abi];
    for (const key of ["late", "__proto__", "toString", "f(bool)", "0x00000000"]) {
      expect(thrownBy(() => Abi.getItem(growing, key))).toMatchObject({
        name: "AbiItemNotFoundError",
        key,
      });
    }
    growing.push({ name: "late" });
    expect(Abi.getItem(growing, "late")).toBe(growing.at(-1));
    expect(() => Abi.getItem(["f()"], "f")).toThrow("Abi.from");
  });

  test("is what decodeData uses for overloads", () => {
    const data = Abi.Function.encodeParams(abi[1], [3n]);
    expect(Abi.decodeData(abi, data)).toMatchObject({
      functionName: "deposit",
      args: [3n],
      item: abi[1],
    });
  });
});

test("selector collisions are found, and never decoded by a guess", () => {
  const signatures = ["burn(uint256)", "collate_propagate_storage(bytes16)"];
  const abi = Abi.from([...signatures, "burn(uint256)", "error burn(uint256)", "mint()"]);
  expect(plain(Abi.findSelectorCollisions(abi))).toEqual([
    { type: "function", selector: "0x42966c68", signatures },
  ]);
  expect(Abi.findSelectorCollisions(erc20Abi)).toEqual([]);
  expect(thrownBy(() => Abi.decodeData(abi, "0x42966c68")).candidates).toEqual(signatures);
});

test("decodeRevert names missing data as what is wrong", () => {
  expect(thrownBy(() => Abi.decodeRevert(erc20Abi, undefined))).toMatchObject({
    name: "AbiDecodingError",
    received: "undefined",
  });
});

test("a signature may be pasted from Solidity", () => {
  const pasted = "function f (bytes calldata b)\n  view virtual override(A, B) returns(uint8);";
  expect(Abi.format(Abi.from([pasted]))).toEqual(["function f(bytes b) view returns (uint8)"]);
});
