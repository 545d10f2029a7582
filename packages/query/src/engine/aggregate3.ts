// Multicall3's `aggregate3`, from both sides.
import { AbiDecodingError } from "@ethin/abi";
import { decodeParams, decodeResult, encodeParams, encodeResult } from "@ethin/abi/Function";
import { fromBytes, type Hex } from "@ethin/primitives/Hex";
import type { Outcome, RawCall } from "./calls.js";

/** Multicall3's address on most chains. */
export const MULTICALL3_ADDRESS = "0xca11bde05977b3631167028862be2a173976ca11";

const aggregate3 = {
  name: "aggregate3",
  inputs: [
    { type: "tuple[]", components: [{ type: "address" }, { type: "bool" }, { type: "bytes" }] },
  ],
  outputs: [
    {
      type: "tuple[]",
      components: [
        { type: "bool", name: "success" },
        { type: "bytes", name: "returnData" },
      ],
    },
  ],
} as const;

function unlessMalformed<Value>(decode: () => Value): Value | undefined {
  try {
    return decode();
  } catch (error) {
    if (error instanceof AbiDecodingError) return undefined;
    throw error;
  }
}

/** The bytes that a call adds: five words of framing, and its data in whole words. */
export const encodedSize = ({ callData }: RawCall) => 160 + ((callData.length + 31) & ~31);

export function encodeAggregate(calls: readonly RawCall[]): Hex {
  const rows = calls.map(({ target, callData }) => [target, true, callData] as const);
  return fromBytes(encodeParams(aggregate3, [rows]));
}

/** One outcome for each call, or nothing when the reply cannot have come from Multicall3. */
export function decodeAggregate(reply: string, count: number): Outcome[] | undefined {
  const outcomes = unlessMalformed(() => decodeResult(aggregate3, reply)[0]);
  return outcomes?.length === count ? outcomes : undefined;
}

/** The calls in another library's `aggregate3` calldata, or nothing for any other data. */
export function decodeAggregateCalls(data: string) {
  return unlessMalformed(() => decodeParams(aggregate3, data)[0])?.map(
    ([target, allowFailure, callData]) => ({ target, allowFailure, callData }),
  );
}

/** What Multicall3 would return for these outcomes. */
export function encodeAggregateReply(outcomes: readonly Outcome[]): Hex {
  const rows = outcomes.map(({ success, returnData }) => ({ success, returnData }));
  return fromBytes(encodeResult(aggregate3, [rows]));
}
