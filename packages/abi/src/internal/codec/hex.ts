import { is as isBytes } from "@ethin/primitives/Bytes";

// The primitives' conversion returns a new array, which costs more than filling one.

// A property, since a bare `Buffer` makes some bundlers add a polyfill.
interface Platform {
  Buffer?: { prototype: { hexWrite?(digits: string, start: number, size: number): number } };
}

/** Up to this size, a loop beats the cost of calling into `Buffer`. */
const SMALL = 32;

/** Each digit's value by character code, and negative elsewhere. */
let digits: Int8Array | undefined;

/** The size of bytes or of `0x…` text, or -1 for anything else. Digits are checked on copying. */
export function sizeOf(value: unknown): number {
  if (typeof value !== "string") return isBytes(value) ? value.length : -1;
  const prefixed = value.charCodeAt(0) === 48 && (value.charCodeAt(1) | 32) === 120;
  return prefixed && value.length % 2 === 0 ? (value.length >> 1) - 1 : -1;
}

/** Copies a value that `sizeOf` has measured straight into place. False at a bad digit. */
export function copyInto(target: Uint8Array, at: number, value: unknown): boolean {
  if (typeof value !== "string") {
    target.set(value as Uint8Array, at);
    return true;
  }
  const size = value.length / 2 - 1;
  const write = size > SMALL && (globalThis as Platform).Buffer?.prototype.hexWrite;
  if (write) {
    // Buffer stops silently at a bad digit, and reads only the low byte of a wide character.
    return write.call(target, value.slice(2), at, size) === size && !/[\u0100-\uffff]/.test(value);
  }
  // `parseInt` stops at what is no digit, which leaves only the leading 1.
  digits ??= new Int8Array(128).map(
    (_, code) => parseInt(`1${String.fromCharCode(code)}`, 16) - 16,
  );
  const table = digits;
  // Checked once at the end, since a branch on each random digit is often mispredicted.
  let codes = 0;
  let bytes = 0;
  for (let i = 2, to = at; i < value.length; i += 2) {
    const high = value.charCodeAt(i);
    const low = value.charCodeAt(i + 1);
    const byte = ((table[high & 127] as number) << 4) | (table[low & 127] as number);
    codes |= high | low;
    bytes |= byte;
    target[to++] = byte;
  }
  return codes < 128 && bytes >= 0;
}
