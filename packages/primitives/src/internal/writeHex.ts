// Bytes as hex, without a check. Errors print through this file, so it must not import one.

// Looked up on each call, as a property: a bare `Buffer` makes some bundlers add a polyfill.
interface HexPlatform {
  /** The method under `toString("hex")`. It works on any `Uint8Array`, without a copy. */
  Buffer?: { prototype: { hexSlice?(start: number, end: number): string } };
}

/** What newer engines add to `Uint8Array`. */
export type NativeHex = { fromHex?(digits: string): Uint8Array; prototype: { toHex?(): string } };

/** V8 maps fresh memory for every string over 128 KiB, which costs more than filling it. */
const PIECE = 30_000;

/** The character code of a hex digit. */
const digit = (nibble: number) => nibble + (nibble > 9 ? 87 : 48);

/** True for any `Uint8Array`, also one from another realm such as an iframe or a test sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}

export function writeHex(bytes: Uint8Array): `0x${string}` {
  // Through the prototype, because the values of the callable constructors have their own `toHex`.
  const native = (Uint8Array as NativeHex).prototype.toHex;
  if (native) return `0x${native.call(bytes)}`;
  const slice = (globalThis as HexPlatform).Buffer?.prototype.hexSlice;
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
