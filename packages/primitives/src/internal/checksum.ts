// EIP-55: the letter case of an address's hex is a checksum of its digits.
import { keccak_256 } from "@noble/hashes/sha3.js";

/** What an error about a wrong checksum expects. The right one would hide a mistyped digit. */
export const EXPECTED_CHECKSUM =
  "an address with a valid EIP-55 checksum (lower case skips the check)";

/** Text that is all lower or all upper case carries no checksum. */
export const hasChecksum = (hex: string) => /[A-F]/.test(hex) && /[a-f]/.test(hex);

/** The 40 digits of an address's hex, in the case that the checksum gives them. */
export function checksumDigits(hex: string): string {
  const codes = new Uint8Array(40);
  // Bit 5 makes a letter lower case, and a numeral has it already.
  for (let i = 0; i < 40; i++) codes[i] = hex.charCodeAt(i + 2) | 32;
  const digest = keccak_256(codes);
  const cased = new Array<number>(40);
  for (let i = 0; i < 40; i++) {
    const code = codes[i] as number;
    // Letters have bit 6 set and lose bit 5 in upper case; a branch here is often mispredicted.
    const nibble = (digest[i >> 1] as number) >> (i % 2 ? 0 : 4);
    cased[i] = code ^ ((code >> 1) & (nibble << 2) & 32);
  }
  return String.fromCharCode(...cased);
}

/** Whether a value that has the form of an address is text with a wrong checksum. */
export const failsChecksum = (address: unknown) =>
  typeof address === "string" && hasChecksum(address) && !address.endsWith(checksumDigits(address));

/** An address that is not checked when it is read: it has been checked before, or a node gave it. */
export const withoutChecksum = <Value>(address: Value) =>
  typeof address === "string" ? address.toLowerCase() : address;
