import * as Abi from "@ethin/abi";
import * as CallData from "@ethin/abi/CallData";
import { checksumDigits } from "@ethin/primitives/internal/checksum";
import fc from "fast-check";
import * as viem from "viem";
import { expect, test, vi } from "vitest";
import * as Root from "../../../src/index.js";
import { mixedCases } from "./randomParameters.js";
import { ALICE, BOB, plain, thrownBy, words } from "./support.js";

vi.mock("@ethin/primitives/internal/checksum", { spy: true });

const HEX = { output: "hex" };

/** Each decoder, as a function from its options to the values of `params` in `data`. */
function decodersOf(params, data) {
  const fn = { type: "function", name: "f", inputs: params, outputs: params };
  const error = { type: "error", name: "E", inputs: params };
  const event = { type: "event", name: "V", inputs: params };
  const call = viem.concat([viem.toFunctionSelector(fn), data]);
  const revert = viem.concat([plain(Abi.Error.getSelector(error)), data]);
  const log = { topics: [viem.toEventSelector(event)], data };
  const root = Root.Abi([fn, error, event]);
  return [
    (options) => Abi.decodeParameters(params, data, options),
    (options) => Abi.Function.decodeParams(fn, call, options),
    (options) => Abi.Function.decodeResult(fn, data, options),
    (options) => Abi.Error.decodeParams(error, revert, options),
    (options) => Abi.Constructor.decodeParams({ ...error, type: "constructor" }, data, options),
    (options) => Abi.decodeData([fn], call, options).args,
    (options) => Abi.decodeRevert([error], revert, options).args,
    (options) => Abi.decodeRevert(revert, [error], options).args,
    (options) => Object.values(Abi.Event.decodeLog(event, log, options)),
    (options) => Object.values(Abi.parseLogs([event], [log], options)[0].args),
    (options) => CallData.decode(call, [fn], options).parameters,
    (options) => Root.CallData.decode(call, [fn], options).parameters,
    (options) => Root.Abi.decodeParameters(params, data, options),
    (options) => root.f.decodeParams(call, options),
    (options) => root.f.decodeResult(data, options),
    (options) => root.decodeData(call, options).args,
    (options) => root.decodeRevert(revert, options).args,
    (options) => Object.values(root.parseLogs([log], options)[0].args),
  ];
}

test("every decoder gives viem's values for random nested types", () => {
  const property = fc.property(mixedCases, ([params, values]) => {
    const data = viem.encodeAbiParameters(params, values);
    const expected = viem.decodeAbiParameters(params, data);
    for (const decode of decodersOf(params, data)) expect(decode(HEX)).toStrictEqual(expected);
  });
  fc.assert(property, { seed: 27, numRuns: 200 });
});

test("random events give viem's arguments, with and without names", () => {
  const marks = fc.array(fc.boolean(), { minLength: 3, maxLength: 3 });
  const property = fc.property(mixedCases, marks, fc.boolean(), ([params, values], at, isPart) => {
    const inputs = params.map((parameter, i) => ({ ...parameter, indexed: at[i] }));
    if (isPart) inputs[0].name = "";
    const event = { type: "event", name: "V", inputs };
    const indexed = (list, wanted) => list.filter((_, i) => at[i] === wanted);
    const log = {
      topics: plain(Abi.Event.encodeTopics(event, indexed(values, true))),
      data: viem.encodeAbiParameters(indexed(inputs, false), indexed(values, false)),
    };
    const { args } = viem.decodeEventLog({ abi: [event], ...log });
    expect(Abi.Event.decodeLog(event, log, HEX)).toStrictEqual(args);
    expect(Abi.parseLogs([event], [log], HEX)).toStrictEqual([{ ...log, eventName: "V", args }]);
  });
  fc.assert(property, { seed: 28, numRuns: 200 });
});

const oneAddress = decodersOf([{ type: "address" }], words(BigInt(ALICE)));

test("bytes are the default, also after hex", () => {
  for (const decode of oneAddress) {
    expect(decode(HEX)).toEqual([viem.getAddress(ALICE)]);
    for (const options of [undefined, { output: undefined }, { output: "bytes" }]) {
      expect(decode(options)[0]).toBeInstanceOf(Uint8Array);
    }
  }
});

test.each(["HEX", "", null, true])("the output %j is refused by name", (output) => {
  const withoutData = [
    (options) => Abi.parseLogs([], [], options),
    (options) => Abi.decodeRevert([], "0x", options),
  ];
  for (const decode of [...oneAddress, ...withoutData]) {
    const error = thrownBy(() => decode({ output }));
    expect(error).toBeInstanceOf(Abi.AbiDecodingError);
    expect(error.message).toMatch(/^Expected "bytes" or "hex" at output, got /);
  }
});

test("strictness and its errors are the same", () => {
  const dirty = words((1n << 200n) | BigInt(ALICE));
  const decode = (options) => Abi.decodeParameters(["address"], dirty, options);
  expect(thrownBy(() => decode(HEX)).message).toBe(thrownBy(decode).message);
  expect(decode({ ...HEX, strict: false })).toEqual([viem.getAddress(ALICE)]);
});

test("selectors are hex, and a revert has the same reason", () => {
  const abi = Abi.from(["function f()", "error Denied(address who, bytes20 tag)"]);
  expect(Abi.decodeData(abi, "0x26121ff0", HEX).selector).toBe("0x26121ff0");
  expect(CallData.decode("0x26121ff0", abi, HEX).selector).toBe("0x26121ff0");
  expect(Abi.decodeRevert(abi, "0xDEADBEEF", HEX).selector).toBe("0xdeadbeef");
  const data = Abi.Error.encodeParams(abi[1], [ALICE, ALICE]);
  expect(Abi.decodeRevert(abi, data, HEX)).toMatchObject({
    args: [viem.getAddress(ALICE), ALICE],
    reason: Abi.decodeRevert(abi, data).reason,
  });
});

test("the fields of an off-chain look-up are hex", () => {
  const [item] = Abi.from(["error OffchainLookup(address, string[], bytes, bytes4, bytes)"]);
  const data = Abi.Error.encodeParams(item, [ALICE, ["u"], "0xab", "0x01020304", "0x"]);
  expect(Abi.decodeRevert([], data, HEX)).toMatchObject({
    sender: viem.getAddress(ALICE),
    callData: "0xab",
    callbackFunction: "0x01020304",
    extraData: "0x",
  });
});

test("an address that recurs is checksummed once, and never by default", () => {
  const countHashes = (work) => {
    checksumDigits.mockClear();
    work();
    return checksumDigits.mock.calls.length;
  };
  const data = Abi.encodeParameters(["address[2][]"], [Array(50).fill([ALICE, BOB])]);
  expect(countHashes(() => Abi.decodeParameters(["address[2][]"], data, HEX))).toBe(2);
  expect(countHashes(() => Abi.decodeParameters(["address[2][]"], data))).toBe(0);

  const abi = Abi.from(["event Paid(address indexed by, address to)"]);
  const log = { topics: Abi.Event.encodeTopics(abi[0], [ALICE]), data: words(BigInt(ALICE)) };
  expect(countHashes(() => Abi.parseLogs(abi, Array(50).fill(log), HEX))).toBe(1);
});
