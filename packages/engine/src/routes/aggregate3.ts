// The calldata and the reply of Multicall3's `aggregate3((address, bool, bytes)[])`.
import { toBytes } from "@ethin/primitives/Hex";
import { toDigits } from "../format.js";
import { digitsOf, type Outcome, type RawCall } from "../RawCall.js";

const AGGREGATE3 = "82ad56cb";

const word = (value: number) => toDigits(value, 32);

/** The bytes that a call adds: five words of framing, and its data in whole words. */
export const encodedSize = ({ callData }: RawCall) => 160 + ((callData.length + 31) & ~31);

/** One element of the array, from the hex digits of its target and its data. */
export function encodeElement(target: string, data: string, allowFailure = true): string {
  const head = target.padStart(64, "0") + word(+allowFailure) + word(96) + word(data.length / 2);
  return head + data.padEnd(Math.ceil(data.length / 64) * 64, "0");
}

export const toElement = ({ target, callData }: RawCall) =>
  encodeElement(digitsOf(target), digitsOf(callData));

/** The calldata as hex digits. The first element stands `repeats` times, by offsets to one copy. */
export function encodeAggregate(elements: readonly string[], repeats = 1): string {
  const count = elements.length && elements.length + repeats - 1;
  let offset = 32 * count;
  const offsets = elements.map((element, i) => {
    const own = word(offset).repeat(i === 0 ? repeats : 1);
    offset += element.length / 2;
    return own;
  });
  return AGGREGATE3 + word(32) + word(count) + offsets.join("") + elements.join("");
}

/** One outcome for each call, or nothing when the reply is not laid out as Multicall3's is. */
export function decodeAggregate(reply: string, count: number): Outcome[] | undefined {
  const wordAt = (at: number) => Number(`0x${reply.slice(2 + 2 * at, 66 + 2 * at)}`);
  if (wordAt(0) !== 32 || wordAt(32) !== count) return undefined;
  const outcomes: Outcome[] = [];
  let at = 64 + 32 * count;
  for (let i = 0; i < count; i++) {
    const size = wordAt(at + 64);
    const [start, end] = [2 + 2 * (at + 96), 2 + 2 * (at + 96 + size)];
    if (wordAt(64 + 32 * i) !== at - 64 || !(end <= reply.length)) return undefined;
    outcomes.push({
      success: wordAt(at) === 1,
      returnData: toBytes(`0x${reply.slice(start, end)}`),
    });
    at += 96 + Math.ceil(size / 32) * 32;
  }
  return outcomes;
}
