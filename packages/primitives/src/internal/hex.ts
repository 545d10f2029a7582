import { InvalidBytesError, InvalidHexError } from "../Errors.js";

// Looked up on each call, as a property: a bare `Buffer` makes some bundlers add a polyfill.
interface Platform {
  /** The methods under `toString("hex")` and `write`. They work on any `Uint8Array`, without a copy. */
  Buffer?: {
    prototype: {
      hexSlice?(start: number, end: number): string;
      hexWrite?(digits: string, start: number, size: number): number;
    };
  };
  Uint8Array: { fromHex?(digits: string): Uint8Array; prototype: { toHex?(): string } };
}

/** Up to this size, a loop beats the cost of calling into `Buffer`. */
const SMALL = 24;

/** V8 maps fresh memory for every string over 128 KiB, which costs more than filling it. */
const PIECE = 2 ** 15;

/** The character code of a hex digit. */
const digit = (nibble: number) => nibble + (nibble > 9 ? 87 : 48);

/** A digit's value, or -256 for any other character: negative still when shifted into a byte. */
function nibble(code: number): number {
  if (code > 47 && code < 58) return code - 48;
  const letter = code | 32;
  return letter > 96 && letter < 103 ? letter - 87 : -256;
}

/** True for any `Uint8Array`, also one from another realm such as an iframe or a test sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}

export function encodeHex(bytes: Uint8Array): `0x${string}` {
  if (!isBytes(bytes)) throw new InvalidBytesError(bytes, "bytes");
  const { Buffer, Uint8Array: Native } = globalThis as unknown as Platform;
  // Through the prototype, because the values of the callable constructors have their own `toHex`.
  const native = Native.prototype.toHex;
  if (native) return `0x${native.call(bytes)}`;
  const slice = Buffer?.prototype.hexSlice;
  let hex: `0x${string}` = "0x";
  if (slice) {
    for (let at = 0; at < bytes.length; at += PIECE) {
      hex = `${hex}${slice.call(bytes, at, Math.min(at + PIECE, bytes.length))}`;
    }
    return hex;
  }
  for (const byte of bytes)
    hex = `${hex}${String.fromCharCode(digit(byte >> 4), digit(byte & 15))}`;
  return hex;
}

/** The bytes of a `0x…` string, or `undefined` when it is anything else. */
export function tryDecodeHex(hex: unknown): Uint8Array | undefined {
  if (typeof hex !== "string" || hex.length % 2 || !/^0x/i.test(hex)) return undefined;
  const size = hex.length / 2 - 1;
  const { Buffer, Uint8Array: Native } = globalThis as unknown as Platform;
  if (Native.fromHex) {
    try {
      return Native.fromHex(hex.slice(2));
    } catch {
      return undefined;
    }
  }
  const bytes = new Uint8Array(size);
  const write = size > SMALL && Buffer?.prototype.hexWrite;
  if (write) {
    // Buffer stops silently at a bad digit, and reads only the low byte of a wide character.
    const whole = write.call(bytes, hex.slice(2), 0, size) === size;
    return whole && !/[\u0100-\uffff]/.test(hex) ? bytes : undefined;
  }
  for (let i = 0; i < size; i++) {
    const byte = (nibble(hex.charCodeAt(2 * i + 2)) << 4) | nibble(hex.charCodeAt(2 * i + 3));
    if (byte < 0) return undefined;
    bytes[i] = byte;
  }
  return bytes;
}

export const EXPECTED_HEX = "0x and pairs of hex digits";

export function decodeHex(hex: string): Uint8Array {
  const bytes = tryDecodeHex(hex);
  if (!bytes) throw new InvalidHexError(hex, EXPECTED_HEX);
  return bytes;
}

export function isHex(value: unknown): value is `0x${string}` {
  return typeof value === "string" && value.length % 2 === 0 && /^0x[\da-f]*$/i.test(value);
}
