import { inspect } from "node:util";
import { Abi, Address, Keccak256, CallData as RootCallData } from "ethin";
import { decodeData, encodeParameters, from, getItem } from "ethin/Abi";
import * as CallData from "ethin/CallData";
import { expect, test } from "vitest";

const ALICE = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
const signatures = [
  "function transfer(address to, uint256 amount) returns (bool)",
  "function deposit()",
  "function deposit(uint256 amount)",
  "event Paid(uint8 amount)",
  "error Late()",
];
const abi = Abi(signatures);

test("a function encodes calldata with methods, and decodes", () => {
  const data = abi.transfer.encode(Address(ALICE), 5n);
  expect(data.toHex()).toBe(
    CallData.toHex(CallData.encode("transfer(address,uint256)", [ALICE, 5n])),
  );
  expect(abi.transfer.decodeParams(data)[1]).toBe(5n);
  expect(abi.transfer.decodeResult(abi.transfer.encodeResult([true]))).toEqual([true]);
  expect(abi.transfer.getSelector().toHex()).toBe("0xa9059cbb");
});

test("overloads go by arguments, by selector or by full signature", () => {
  expect(abi.deposit.encode().toHex()).toBe("0xd0e30db0");
  expect(abi.deposit.decodeParams(abi.deposit.encode(7n))).toEqual([7n]);
  expect(abi["deposit(uint256)"].getSignature()).toBe("deposit(uint256)");
  expect(() => abi.deposit.getSelector()).toThrow("deposit(), deposit(uint256)");
});

test("any name can be a function's", async () => {
  const names = ["length", "map", "__proto__", "constructor", "then", "toJSON", "format", "abi"];
  const odd = await Abi([...names.map((name) => `function ${name}(bool)`), ...signatures]);
  for (const name of names) {
    expect(decodeData(odd, odd[name in [] ? `${name}(bool)` : name].encode(true))).toMatchObject({
      functionName: name,
      args: [true],
    });
  }
  expect(odd.deposit.encode().toHex()).toBe("0xd0e30db0");
  expect(Abi.format(odd)).toHaveLength(names.length + signatures.length);
  expect({}.encode).toBeUndefined();
});

test("it has the whole-ABI methods, and plain functions take it", () => {
  const log = {
    topics: [Abi.Event.getSelector("Paid(uint8)")],
    data: encodeParameters(["uint8"], [1]),
  };
  expect(abi.parseLogs([log])[0].args).toEqual({ amount: 1 });
  expect(abi.decodeRevert(Abi.Error.getSelector("Late()")).errorName).toBe("Late");
  expect(abi.decodeData("0xd0e30db0").functionName).toBe("deposit");
  expect(abi.findSelectorCollisions()).toEqual([]);
  expect(abi.getItem("Paid")).toBe(getItem(abi, "Paid"));
  expect(from(abi)).toEqual(from(signatures));
});

test("it is an array", () => {
  expect(abi).toHaveLength(signatures.length);
  expect(abi).toStrictEqual([...from(signatures)]);
});

test("it prints as signatures and survives JSON", () => {
  expect(inspect(abi)).toContain(signatures[0]);
  expect(Abi.from(JSON.stringify(abi)).format()).toEqual(signatures);
});

test("Abi.Wasm is the WebAssembly path", async () => {
  await Abi.Wasm.init();
  expect(Abi.Wasm.checksumMany([ALICE])).toEqual([Address(ALICE).toChecksummed()]);
});

test("every way to decode gives bytes that print as hex", () => {
  const owner = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
  const abi = Abi([
    "function f(address a) returns (address)",
    "event E(address a)",
    "error X(address a)",
  ]);
  const [f, event, error] = abi;
  const word = Abi.encodeParameters(["address"], [owner]);
  const data = abi.f.encode(owner);
  // A log of another library can lead back to itself.
  const log = { topics: [Abi.Event.getSelector(event)], data: word };
  log.provider = { log };
  const decoded = [
    abi.f.decodeParams(data)[0],
    abi.f.decodeResult(word)[0],
    abi.decodeData(data).args[0],
    abi.decodeRevert(Abi.Error.encodeParams(error, [owner])).args[0],
    abi.parseLogs([log])[0].args.a,
    Abi.parseLogs(abi, [log])[0].args.a,
    Abi.decodeParameters(["address"], word)[0],
    Abi.Function.decodeResult(f, word)[0],
    Abi.Event.decodeLog(event, log).a,
    RootCallData.decode(data, abi).parameters[0],
  ];
  expect(decoded.map(String)).toEqual(decoded.map(() => owner));
  expect(`${word}`).toBe(`0x${owner.slice(2).padStart(64, "0")}`);
  expect(`${Keccak256.hashString("E(address)")}`).toBe(`${log.topics[0]}`);
  expect(Address.ZERO.toShortHex()).toBe("0x0000…0000");
});
