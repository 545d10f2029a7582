// Bytes as hex, without a check. Errors print through this file, so it must not import one.

/** The bytes whose digits go into one call of `fromCharCode`. Engines limit a call's arguments. */
const PIECE = 4096;

/** The character code of a hex digit. It has no branch, which random digits would often mispredict. */
const digit = (nibble: number) => nibble + 48 + (((9 - nibble) >> 4) & 39);

/** True for any `Uint8Array`, also one from another realm such as an iframe or a test sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}

export function writeHex(bytes: Uint8Array): `0x${string}` {
  let hex = "0x";
  for (let start = 0; start < bytes.length; start += PIECE) {
    const codes = new Array<number>(2 * Math.min(PIECE, bytes.length - start));
    for (let i = 0, at = start; i < codes.length; at++) {
      const byte = bytes[at] as number;
      codes[i++] = digit(byte >> 4);
      codes[i++] = digit(byte & 15);
    }
    hex += String.fromCharCode(...codes);
  }
  return hex as `0x${string}`;
}
