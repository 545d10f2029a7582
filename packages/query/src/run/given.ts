// A result also holds values that JavaScript gave: elements of its arrays, and fallbacks.
import type { Decoding } from "@ethin/abi/internal/decoding";
import { is as isBytes, toHex } from "@ethin/primitives/Bytes";
import { isComposite } from "../build/pending.js";
import { assembleShape } from "../operations/structure.js";

/**
 * With hex output, changes the given bytes in some rows to hex, like those from the chain. They have
 * no ABI type, so 20 bytes count as an address. What holds no bytes is handed back as it is.
 */
export function presentGiven(rows: unknown[], { checksum }: Decoding): unknown[] {
  if (!checksum) return rows;
  // Every row may hold the same large value.
  const presented = new Map<unknown, unknown>();

  const present = (value: unknown): unknown => {
    if (isBytes(value)) return value.length === 20 ? checksum(toHex(value)) : toHex(value);
    if (!isComposite(value)) return value;
    if (!presented.has(value)) {
      const keys = Array.isArray(value) ? undefined : Object.keys(value);
      const parts = Array.isArray(value) ? value : Object.values(value);
      const changed = parts.map(present);
      const isSame = changed.every((part, i) => Object.is(part, parts[i]));
      presented.set(value, isSame ? value : assembleShape(changed, keys));
    }
    return presented.get(value);
  };
  return rows.map(present);
}
