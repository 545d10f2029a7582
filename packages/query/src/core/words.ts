// Values of elementary ABI types, as the single words that the EVM works on.
import type { ItemLike } from "@ethin/abi";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { decodeOutputs, encodeSelected } from "@ethin/abi/internal/item";
import type { Layout } from "@ethin/abi/Layout";
import { printAsHex } from "@ethin/primitives/Bytes";
import { fromBytes, toBytes } from "@ethin/primitives/Hex";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";

export const elementary = (type: string): Layout => ({
  type,
  dynamic: type === "string" || type === "bytes",
  size: 32,
});

export const ADDRESS = /* @__PURE__ */ elementary("address");
export const BOOL = /* @__PURE__ */ elementary("bool");
export const BYTES = /* @__PURE__ */ elementary("bytes");
export const BYTES32 = /* @__PURE__ */ elementary("bytes32");
export const INT = /* @__PURE__ */ elementary("int256");
export const UINT = /* @__PURE__ */ elementary("uint256");

export const isInteger = (layout?: Layout) => /^u?int\d+$/.test(layout?.type ?? "");
export const isSigned = ({ type }: Layout) => /^(int|fixed)/.test(type);
export const isLeftAligned = ({ type }: Layout) => /^(bytes\d|function)/.test(type);
export const isWord = (layout?: Layout) => !!layout && !layout.dynamic && !isContainer(layout);
export const isContainer = (layout: Layout) => !!(layout.members ?? layout.element);

/** The length of a fixed-size array, and nothing for a dynamic one. */
export function fixedLength({ type }: Layout): number | undefined {
  const digits = /(\d+)]$/.exec(type)?.[1];
  return digits ? Number(digits) : undefined;
}

/** The bits of its word that a value of an elementary type uses. */
export function bitsOf({ type }: Layout): number {
  const size = Number(/\d+/.exec(type));
  if (type.startsWith("bytes")) return 8 * size;
  return size || (type === "bool" ? 1 : type === "address" ? 160 : 192);
}

const items = /* @__PURE__ */ new Map<string, ItemLike>();

/** A function that takes and returns one value of a type, so that the codec has the last word. */
export function itemFor({ type }: Layout): ItemLike {
  const item = items.get(type) ?? { name: "value", inputs: [{ type }], outputs: [{ type }] };
  items.set(type, item);
  return item;
}

/** The word of a value, or the contents of a `string` or `bytes`. It checks an address's checksum. */
export function checkedBytesOf(layout: Layout, value: unknown, checked?: Set<string>): Uint8Array {
  const encoded = encodeSelected(itemFor(layout), "function", [value], checked).subarray(4);
  if (!layout.dynamic) return encoded;
  return encoded.subarray(64, 64 + Number(toNumeric(encoded.subarray(32, 64))));
}

/** The same, for a value that has been checked. */
export const bytesOf = (layout: Layout, value: unknown) =>
  checkedBytesOf(layout, layout.type === "address" ? withoutChecksum(value) : value);

export const toNumeric = (bytes: Uint8Array) => (bytes.length > 0 ? BigInt(fromBytes(bytes)) : 0n);

/** A value as a number that compares as the value does. */
export function toComparable(layout: Layout, value: unknown): bigint {
  if (typeof value === "bigint" || typeof value === "number") return BigInt(value);
  const numeric = toNumeric(bytesOf(layout, value));
  return isSigned(layout) ? BigInt.asIntN(256, numeric) : numeric;
}

/** A value as the EVM holds it. */
export const toWord = (layout: Layout, value: unknown) =>
  BigInt.asUintN(256, toComparable(layout, value));

/** Whether a value on the client, where integers are exact, is one that its type can hold. */
export function fits(layout: Layout, value: unknown): boolean {
  if (typeof value !== "bigint") return true;
  const wrap = isSigned(layout) ? BigInt.asIntN : BigInt.asUintN;
  return wrap(bitsOf(layout), value) === value;
}

/** The value whose word ends in `bytes`, or whose contents they are. The codec gives it its form. */
export function decodeBytes(layout: Layout, bytes: Uint8Array, decoding: Decoding): unknown {
  const { length } = bytes;
  const data = new Uint8Array(layout.dynamic ? 64 + length : 32);
  if (layout.dynamic) {
    data[31] = 32;
    data.set([length >> 24, length >> 16, length >> 8, length], 60);
  }
  data.set(bytes, data.length - length);
  const { checksum } = decoding;
  // Not strictly, as the last value may lack its padding.
  return printAsHex(decodeOutputs(itemFor(layout), data, { strict: false, checksum })[0]);
}

export const wordBytes = (word: bigint) =>
  toBytes(`0x${BigInt.asUintN(256, word).toString(16).padStart(64, "0")}`);

export const fromWord = (layout: Layout, word: bigint, decoding: Decoding) =>
  decodeBytes(layout, wordBytes(word), decoding);
