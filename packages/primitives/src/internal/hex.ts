import { faultInHex, readDigits } from "./digits.js";
import { InvalidBytesError, InvalidHexError } from "./errors.js";
import { isBytes, writeHex } from "./writeHex.js";

export { isBytes };

export function encodeHex(bytes: Uint8Array): `0x${string}` {
  if (!isBytes(bytes)) throw new InvalidBytesError(bytes, "bytes");
  return writeHex(bytes);
}

/** The bytes of a `0x…` string, or `undefined` when it is anything else. */
export function tryDecodeHex(hex: unknown): Uint8Array | undefined {
  if (typeof hex !== "string" || hex.length % 2 || !/^0x/i.test(hex)) return undefined;
  const bytes = new Uint8Array(hex.length / 2 - 1);
  return readDigits(bytes, 0, hex) ? bytes : undefined;
}

const EXPECTED_HEX = "0x and pairs of hex digits";

export function decodeHex(hex: string): Uint8Array {
  const bytes = tryDecodeHex(hex);
  if (!bytes) throw new InvalidHexError(hex, EXPECTED_HEX, { detail: faultInHex(hex) });
  return bytes;
}

export function isHex(value: unknown): value is `0x${string}` {
  return typeof value === "string" && value.length % 2 === 0 && /^0x[\da-f]*$/i.test(value);
}

export function assertHex(value: string): void {
  if (!isHex(value)) throw new InvalidHexError(value, EXPECTED_HEX, { detail: faultInHex(value) });
}
