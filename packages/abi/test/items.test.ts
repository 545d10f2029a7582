import * as Abi from "@ethin/abi";
import * as CallData from "@ethin/abi/CallData";
import { Bytes } from "@ethin/primitives";
import { encodeFunctionData, erc20Abi } from "viem";
import { describe, expect, test } from "vitest";
import { ALICE, plain, thrownBy, words } from "./support.js";

const transfer = Abi.getItem(erc20Abi, "transfer");
const call = encodeFunctionData({ abi: erc20Abi, functionName: "transfer", args: [ALICE, 5n] });

describe("Function", () => {
  test("gives one signature and selector for every spelling", () => {
    const spellings = [
      "transfer(address,uint)",
      "function transfer( address to , uint256 x ) returns (bool)",
    ];
    for (const item of [transfer, ...spellings]) {
      expect(Abi.Function.getSignature(item)).toBe("transfer(address,uint256)");
      expect(plain(Abi.Function.getSelector(item).reverse())).toBe("0xbb9c05a9");
    }
    expect(plain(Abi.Function.getSelector(transfer))).toBe("0xa9059cbb");
    expect(Abi.Function.getSignature("f(tuple(uint a, byte b)[2][] c)")).toBe(
      "f((uint256,bytes1)[2][])",
    );
  });

  test("encodes and decodes calls and results", () => {
    expect(plain(Abi.Function.encodeParams(transfer, [ALICE, 5n]))).toBe(call);
    expect(plain(Abi.Function.encodeParams(Abi.getItem(erc20Abi, "decimals")))).toBe("0x313ce567");
    expect(plain(Abi.Function.decodeParams(transfer, call))).toEqual([ALICE, 5n]);
    expect(plain(Abi.Function.encodeResult(transfer, [true]))).toBe(words(1));
    expect(Abi.Function.decodeResult(transfer, words(1))).toEqual([true]);
  });

  test("counts offsets from after the selector", () => {
    const [item] = Abi.from("f(string)");
    expect(Abi.Function.decodeParams(item, Abi.Function.encodeParams(item, ["hi"]))).toEqual([
      "hi",
    ]);
  });

  test("refuses another selector, or none", () => {
    for (const data of [call.replace("a9", "a8"), "0xa9059c", "0x", undefined]) {
      expect(() => Abi.Function.decodeParams(transfer, data)).toThrow(Abi.AbiInvalidSelectorError);
    }
  });

  test("says that an empty result may mean no contract", () => {
    for (const data of ["0x", new Uint8Array()]) {
      const error = thrownBy(() => Abi.Function.decodeResult(transfer, data));
      expect(error).toBeInstanceOf(Abi.AbiDecodingError);
      expect(error.message).toContain("may be no contract at that address");
    }
    expect(Abi.Function.decodeResult({ ...transfer, outputs: [] }, "0x")).toEqual([]);
  });

  test("names the function in errors, and refuses other items", () => {
    expect(thrownBy(() => Abi.Function.encodeParams(transfer, [ALICE]))).toMatchObject({
      name: "AbiParameterMismatchError",
      signature: "transfer(address,uint256)",
    });
    for (const item of [Abi.getItem(erc20Abi, "Transfer"), undefined, "f()", {}]) {
      expect(() => Abi.Function.encodeParams(item, [])).toThrow(Abi.AbiEncodingError);
    }
  });
});

test("Error and Constructor round-trip their parameters", () => {
  const [error, create] = Abi.from(["error Error(string why)", "constructor(uint8 decimals)"]);
  const data = `0x08c379a0${words(32, 1, "61").slice(2)}`;
  expect(Abi.Error.getSignature(error)).toBe("Error(string)");
  expect(plain(Abi.Error.getSelector("Panic(uint)"))).toBe("0x4e487b71");
  expect(plain(Abi.Error.encodeParams(error, ["a"]))).toBe(data);
  expect(Abi.Error.decodeParams(error, data)).toEqual(["a"]);
  expect(plain(Abi.Constructor.encodeParams(create, [6]))).toBe(words(6));
  expect(Abi.Constructor.decodeParams(create, words(6))).toEqual([6]);
});

describe("CallData", () => {
  test("encodes from a signature or an item, and decodes with an ABI", () => {
    expect(CallData.toHex(CallData.encode("transfer(address,uint256)", [ALICE, 5n]))).toBe(call);
    expect(CallData.toHex(CallData.encode(transfer, [ALICE, 5n]))).toBe(call);
    expect(plain(CallData.decode(CallData.from(call), erc20Abi))).toEqual({
      selector: "0xa9059cbb",
      signature: "transfer(address,uint256)",
      parameters: [ALICE, 5n],
    });
  });

  test("stays right after more signatures than it remembers", () => {
    const selectors = () =>
      Array.from({ length: 600 }, (_, i) => plain(CallData.encode(`f${i}()`)));
    expect(new Set([...selectors(), ...selectors()]).size).toBe(600);
  });

  test("names the parameter whose type is wrong", () => {
    expect(thrownBy(() => CallData.encode("f(uint7 amount)", [1]))).toMatchObject({
      name: "AbiEncodingError",
      path: "amount",
    });
  });

  test("tells an unknown selector from a missing one", () => {
    expect(thrownBy(() => CallData.decode("0x12345678", erc20Abi))).toMatchObject({
      name: "AbiItemNotFoundError",
      key: "0x12345678",
    });
    expect(() => CallData.decode("0x1234", erc20Abi)).toThrow(Abi.AbiInvalidSelectorError);
  });
});

describe("decodeRevert", () => {
  const abi = Abi.from(["error Late((address who, string why) cause, uint256 by)"]);

  test("shows a custom error's arguments", () => {
    const data = Abi.Error.encodeParams(abi[0], [{ who: ALICE, why: "x" }, 3n]);
    const reason = `Late([${ALICE}, "x"], 3)`;
    expect(Abi.decodeRevert(abi, data)).toMatchObject({
      kind: "custom",
      errorName: "Late",
      reason,
    });
    expect(Abi.decodeRevert(data, abi).reason).toBe(reason);
    expect(Abi.decodeRevert(data).kind).toBe("unknown");
  });

  test.each([
    ["0x", "empty", "no reason given"],
    ["0x01", "unknown", "unknown error of 1 bytes"],
    ["0xdeadbeef", "unknown", "unknown error 0xdeadbeef"],
    [`0x08c379a0${words(32, 99).slice(2)}`, "unknown", "unknown error 0x08c379a0"],
    [`0x4e487b71${words(0x99).slice(2)}`, "panic", "unknown panic (0x99)"],
  ])("has an answer for any bytes (%#)", (data, kind, reason) => {
    expect(Abi.decodeRevert(abi, Bytes.from(data))).toMatchObject({ kind, reason });
  });

  test("refuses what is not bytes", () => {
    for (const data of ["0x08c379a0zz", "reverted", undefined]) {
      expect(() => Abi.decodeRevert(abi, data)).toThrow(Abi.AbiDecodingError);
    }
  });
});
