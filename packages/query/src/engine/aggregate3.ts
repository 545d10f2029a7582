import { AbiDecodingError } from "@ethin/abi";
import { decodeResult, encodeParams } from "@ethin/abi/Function";
import type { Address } from "@ethin/primitives/Address";
import { fromBytes, type Hex } from "@ethin/primitives/Hex";

/** Multicall3's address on most chains. */
export const MULTICALL3_ADDRESS = "0xca11bde05977b3631167028862be2a173976ca11";

export interface RawCall {
  readonly target: Address;
  readonly callData: Uint8Array;
}

export interface Outcome {
  readonly success: boolean;
  readonly returnData: Uint8Array;
  /** The node's own words for a call that it could not finish. */
  readonly error?: Error;
}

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

/** The bytes that a call adds: five words of framing, and its data in whole words. */
export const encodedSize = ({ callData }: RawCall) => 160 + ((callData.length + 31) & ~31);

export function encodeAggregate(calls: readonly RawCall[]): Hex {
  const rows = calls.map(({ target, callData }) => [target, true, callData] as const);
  return fromBytes(encodeParams(aggregate3, [rows]));
}

/** One outcome for each call, or nothing when the reply cannot have come from an aggregator. */
export function decodeAggregate(reply: string, count: number): Outcome[] | undefined {
  try {
    const [outcomes] = decodeResult(aggregate3, reply);
    return outcomes.length === count ? outcomes : undefined;
  } catch (error) {
    if (error instanceof AbiDecodingError) return undefined;
    throw error;
  }
}
