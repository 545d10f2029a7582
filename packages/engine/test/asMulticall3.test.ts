import { readAggregateCalls, writeAggregateReply } from "@ethin/engine";
import fc from "fast-check";
import { bytesToHex, encodeFunctionData, encodeFunctionResult, multicall3Abi } from "viem";
import { expect, it } from "vitest";

const aggregate3 = { abi: multicall3Abi, functionName: "aggregate3" };
const bytes = fc.uint8Array({ maxLength: 70 });
const target = fc.uint8Array({ minLength: 20, maxLength: 20 });
const calls = fc.array(fc.record({ target, allowFailure: fc.boolean(), callData: bytes }));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });

function encode(rows) {
  const inHex = rows.map((row) => ({
    ...row,
    target: bytesToHex(row.target),
    callData: bytesToHex(row.callData),
  }));
  return encodeFunctionData({ ...aggregate3, args: [inHex] });
}

it("reads the calls that viem encodes", () =>
  holds(calls, (rows) => void expect(readAggregateCalls(encode(rows))).toEqual(rows)));

it("reads damaged calldata exactly, or not at all", () =>
  holds(calls, fc.nat(), fc.constantFrom("ff", "01", "00", ""), (rows, place, byte) => {
    const whole = encode(rows);
    const at = 2 + 2 * (place % (whole.length / 2 - 1));
    const damaged = whole.slice(0, at) + byte + whole.slice(at + 2);
    const found = readAggregateCalls(damaged);
    expect(found.length === 0 || encode(found) === damaged).toBe(true);
  }));

it("writes the reply that viem would", () =>
  holds(fc.array(fc.record({ success: fc.boolean(), returnData: bytes })), (outcomes) => {
    const result = outcomes.map((each) => ({ ...each, returnData: bytesToHex(each.returnData) }));
    expect(writeAggregateReply(outcomes)).toBe(encodeFunctionResult({ ...aggregate3, result }));
  }));
