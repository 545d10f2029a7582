// Reads `aggregate3` calldata and writes its reply, as Multicall3 does. It spares a bundle the ABI codec.
import { toBytes } from "@ethin/primitives/Hex";
import { toDigits } from "../format.js";
import { digitsOf, type Outcome } from "../RawCall.js";
import { encodeAggregate, encodeElement } from "./aggregate3.js";

interface AggregatedCall {
  readonly target: Uint8Array;
  readonly allowFailure: boolean;
  readonly callData: Uint8Array;
}

const word = (value: number) => toDigits(value, 32);

/** The calls in valid hex. There are none unless it is `aggregate3` calldata, laid out as encoders do. */
export function readAggregateCalls(data: string): AggregatedCall[] {
  const digits = data.slice(2).toLowerCase();
  /** Positions count from the end of the selector. */
  const slice = (at: number, size: number) => digits.slice(8 + 2 * at, 8 + 2 * (at + size));
  const wordAt = (at: number) => Number(`0x${slice(at, 32)}`);
  const count = wordAt(32);
  const calls: AggregatedCall[] = [];
  const elements: string[] = [];
  for (let at = 64 + 32 * count; calls.length < count; ) {
    const size = wordAt(at + 96);
    if (!(8 + 2 * (at + 128 + size) <= digits.length)) return [];
    const [target, callData] = [slice(at + 12, 20), slice(at + 128, size)];
    const allowFailure = wordAt(at + 32) === 1;
    calls.push({
      target: toBytes(`0x${target}`),
      allowFailure,
      callData: toBytes(`0x${callData}`),
    });
    elements.push(encodeElement(target, callData, allowFailure));
    at += 128 + Math.ceil(size / 32) * 32;
  }
  // This checks the selector, the offsets and all padding at once.
  return encodeAggregate(elements) === digits ? calls : [];
}

export function writeAggregateReply(outcomes: readonly Outcome[]): string {
  const elements = outcomes.map(({ success, returnData }) => {
    const data = digitsOf(returnData).padEnd(Math.ceil(returnData.length / 32) * 64, "0");
    return word(+success) + word(64) + word(returnData.length) + data;
  });
  // The reply is such an array as the calldata holds, without a selector.
  return `0x${encodeAggregate(elements).slice(8)}`;
}
