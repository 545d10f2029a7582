import { InvalidBytesError, InvalidHexError } from "../Errors.js";
import { readDigits } from "./digits.js";

// Looked up on each call, as a property: a bare `Buffer` makes some bundlers add a polyfill.
interface Platform {
  /** The method under `toString("hex")`. It works on any `Uint8Array`, without a copy. */
  Buffer?: { prototype: { hexSlice?(start: number, end: number): string } };
}

/** What newer engines add to `Uint8Array`. */
type Native = { fromHex?(digits: string): Uint8Array; prototype: { toHex?(): string } };

/** V8 maps fresh memory for every string over 128 KiB, which costs more than filling it. */
const PIECE = 30_000;

/** The character code of a hex digit. */
const digit = (nibble: number) => nibble + (nibble > 9 ? 87 : 48);

/** True for any `Uint8Array`, also one from another realm such as an iframe or a test sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}

export function encodeHex(bytes: Uint8Array): `0x${string}` {
  if (!isBytes(bytes)) throw new InvalidBytesError(bytes, "bytes");
  // Through the prototype, because the values of the callable constructors have their own `toHex`.
  const native = (Uint8Array as Native).prototype.toHex;
  if (native) return `0x${native.call(bytes)}`;
  const slice = (globalThis as Platform).Buffer?.prototype.hexSlice;
  let hex = "0x";
  if (slice) {
    for (let at = 0; at < bytes.length; at += PIECE) {
      hex += slice.call(bytes, at, Math.min(bytes.length, at + PIECE));
    }
  } else {
    for (const byte of bytes) hex += String.fromCharCode(digit(byte >> 4), digit(byte & 15));
  }
  return hex as `0x${string}`;
}

/** The bytes of a `0x…` string, or `undefined` when it is anything else. */
export function tryDecodeHex(hex: unknown): Uint8Array | undefined {
  if (typeof hex !== "string" || hex.length % 2 || !/^0x/i.test(hex)) return undefined;
  const native = (Uint8Array as Native).fromHex;
  if (native) {
    try {
      return native(hex.slice(2));
    } catch {
      return undefined;
    }
  }
  const bytes = new Uint8Array(hex.length / 2 - 1);
  return readDigits(bytes, 0, hex) ? bytes : undefined;
}

const EXPECTED_HEX = "0x and pairs of hex digits";

export function decodeHex(hex: string): Uint8Array {
  const bytes = tryDecodeHex(hex);
  if (!bytes) throw new InvalidHexError(hex, EXPECTED_HEX);
  return bytes;
}

export function isHex(value: unknown): value is `0x${string}` {
  return typeof value === "string" && value.length % 2 === 0 && /^0x[\da-f]*$/i.test(value);
}

export function assertHex(value: string): void {
  if (!isHex(value)) throw new InvalidHexError(value, EXPECTED_HEX);
}
