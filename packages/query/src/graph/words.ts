// Values of elementary ABI types, as the single words that the EVM works on.
import type { ItemLike } from "@ethin/abi";
import { encodeSelected } from "@ethin/abi/internal/item";
import type { Layout } from "@ethin/abi/Layout";
import { fromBytes } from "@ethin/primitives/Hex";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";
import { hash } from "@ethin/primitives/Keccak256";

export const elementary = (type: string): Layout => ({
  type,
  dynamic: type === "string" || type === "bytes",
  size: 32,
});

export const ADDRESS = /* @__PURE__ */ elementary("address");
export const BOOL = /* @__PURE__ */ elementary("bool");
export const INT = /* @__PURE__ */ elementary("int256");
export const UINT = /* @__PURE__ */ elementary("uint256");

export const isInteger = (layout?: Layout) => /^u?int\d+$/.test(layout?.type ?? "");
export const isSigned = ({ type }: Layout) => /^(int|fixed)/.test(type);
export const isLeftAligned = ({ type }: Layout) => /^(bytes\d|function)/.test(type);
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

/** The word of a value that has been through `convert`, which checks an address's checksum. */
export const toWord = (layout: Layout, value: unknown) =>
  toCheckedWord(layout, layout.type === "address" ? withoutChecksum(value) : value);

/** A value's word. That of a `string` or `bytes` is the hash of its contents. */
export function toCheckedWord(layout: Layout, value: unknown, checked?: Set<string>): Uint8Array {
  const encoded = encodeSelected(itemFor(layout), "function", [value], checked).subarray(4);
  if (!layout.dynamic) return encoded;
  return hash(encoded.subarray(64, 64 + Number(toNumeric(encoded.subarray(32, 64)))));
}

export const toNumeric = (word: Uint8Array) => BigInt(fromBytes(word));

/** A value as a number that compares as the value does. */
export function toComparable(layout: Layout, value: unknown): bigint {
  if (typeof value === "bigint") return value;
  const numeric = toNumeric(toWord(layout, value));
  return isSigned(layout) ? BigInt.asIntN(256, numeric) : numeric;
}
