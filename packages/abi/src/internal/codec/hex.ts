import { is as isBytes } from "@ethin/primitives/Bytes";
import { readDigits } from "@ethin/primitives/internal/digits";

/** The size of bytes or of `0x…` text, or -1 for anything else. Digits are checked on copying. */
export function sizeOf(value: unknown): number {
  if (typeof value !== "string") return isBytes(value) ? value.length : -1;
  const prefixed = value.charCodeAt(0) === 48 && (value.charCodeAt(1) | 32) === 120;
  return prefixed && value.length % 2 === 0 ? (value.length >> 1) - 1 : -1;
}

/** Copies a value that `sizeOf` has measured straight into place. False at a bad digit. */
export function copyInto(target: Uint8Array, at: number, value: unknown): boolean {
  if (typeof value === "string") return readDigits(target, at, value);
  target.set(value as Uint8Array, at);
  return true;
}
