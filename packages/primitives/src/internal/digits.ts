// The one reader of hex digits. The ABI codec uses it too, to fill its buffers without a copy.

/** Each digit's value by character code, and negative elsewhere. */
let digits: Int8Array | undefined;

/** Writes the bytes of `0x` and an even number of characters into `target`. False at a bad digit. */
export function readDigits(target: Uint8Array, at: number, hex: string): boolean {
  // `parseInt` stops at what is no digit, which leaves only the leading 1.
  digits ??= new Int8Array(128).map(
    (_, code) => parseInt(`1${String.fromCharCode(code)}`, 16) - 16,
  );
  // The loop is faster on a local than on a variable of the module.
  const table = digits;
  // Checked once at the end, since a branch on each random digit is often mispredicted.
  let faults = 0;
  for (let i = 2; i < hex.length; i += 2) {
    const high = hex.charCodeAt(i);
    const low = hex.charCodeAt(i + 1);
    const byte = ((table[high & 127] as number) << 4) | (table[low & 127] as number);
    // Negative for a character that is no digit, or is beyond the table.
    faults |= byte | (127 - (high | low));
    target[at++] = byte;
  }
  return faults >= 0;
}

/** What keeps text that starts with `0x` from being bytes. A long value is shown only by its start. */
export function faultInHex(value: unknown): string {
  if (typeof value !== "string" || !/^0x/i.test(value)) return "";
  const [character] = /[^\da-f]/iu.exec(value.slice(2)) ?? [];
  if (character) {
    const place = value.indexOf(character, 2) + 1;
    return ` Character ${place}, ${JSON.stringify(character)}, is no hex digit.`;
  }
  return value.length % 2 ? ` It has an odd number of digits, ${value.length - 2}.` : "";
}
