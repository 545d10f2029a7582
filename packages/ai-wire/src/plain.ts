import { ValueTooDeepError } from "./errors.js";

/** The deepest value that is written. The stack would overflow at a few thousand levels. */
const MAX_VALUE_DEPTH = 256;

const isByte = (value: unknown) => typeof value === "number" && value === (value & 0xff);

/** The sizes of an address, a signature, and ABI words with or without a selector. */
function isEthereumSize(length: number): boolean {
  const words = length % 32 === 0 || length % 32 === 4;
  return length === 20 || length === 65 || (length >= 32 && words);
}

/**
 * The bytes that an object holds, if it is a byte array or what `JSON.stringify` makes of one.
 * `ai` 7 passes every result through JSON before we see it, and so does a stored history.
 */
function bytesOf(value: object): Iterable<unknown> | undefined {
  if (value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (Array.isArray(value)) return undefined;
  const entries = Object.entries(value);
  const { type, data } = value as { type?: unknown; data?: unknown };
  if (entries.length === 2 && type === "Buffer" && Array.isArray(data)) {
    return data.every(isByte) ? data : undefined;
  }
  // A table such as { 0: 5, 1: 3 } looks the same, so only the sizes that bytes have are taken.
  const isIndexed = entries.every(([key, item], index) => key === `${index}` && isByte(item));
  return isIndexed && isEthereumSize(entries.length) ? Object.values(value) : undefined;
}

function toHex(bytes: Iterable<unknown>): string {
  let hex = "0x";
  for (const byte of bytes) hex += Number(byte).toString(16).padStart(2, "0");
  return hex;
}

/** Prepares a value for `JSON.stringify`. Bytes become hex, and a bigint a decimal string. */
export function toPlain(value: unknown, depth = 0): unknown {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "object" || value === null) return value;
  if (depth >= MAX_VALUE_DEPTH) throw new ValueTooDeepError(MAX_VALUE_DEPTH);
  // A Buffer's `toJSON` gives its bytes as numbers, which the next level knows.
  if ("toJSON" in value && typeof value.toJSON === "function") {
    return toPlain(value.toJSON(), depth + 1);
  }
  const bytes = bytesOf(value);
  if (bytes) return toHex(bytes);
  if (Array.isArray(value)) return value.map((item) => toPlain(item, depth + 1));
  const entries = Object.entries(value).map(([key, item]) => [key, toPlain(item, depth + 1)]);
  return Object.fromEntries(entries);
}
