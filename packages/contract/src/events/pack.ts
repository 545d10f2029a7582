import { printAsHex, toHex } from "@ethin/primitives/Bytes";

/** Small enough that an event which is kept alone does not hold on to much else. */
const SLAB_BYTES = 4096;

/** Larger values keep a buffer of their own, whose overhead no longer matters. */
const LARGEST_PACKED = 256;

/** How many distinct values are remembered before the table starts afresh. */
const TABLE_SIZE = 16_384;

/**
 * Gives a function that makes the values in a decoded log compact, in place. A `Uint8Array` with a
 * buffer of its own costs V8 about 200 bytes beside its content, and a log has nine of them. So equal
 * values become one, and the others views of shared buffers. All of them then print as hex.
 */
export function createPacker(): <Value>(value: Value) => Value {
  const known = new Map<unknown, unknown>();
  let slab = new ArrayBuffer(0);
  let used = 0;

  function remember<Value>(key: unknown, value: Value): Value {
    if (known.size >= TABLE_SIZE) known.clear();
    known.set(key, value);
    return value;
  }

  function copy(bytes: Uint8Array): Uint8Array {
    if (used + bytes.length > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
    const view = new Uint8Array(slab, used, bytes.length);
    view.set(bytes);
    used += bytes.length;
    return printAsHex(view);
  }

  function pack(value: unknown): unknown {
    if (typeof value === "bigint") return known.get(value) ?? remember(value, value);
    if (value instanceof Uint8Array) {
      if (value.length > LARGEST_PACKED) return printAsHex(value);
      const hex = toHex(value);
      return known.get(hex) ?? remember(hex, copy(value));
    }
    if (Array.isArray(value)) return value.map(pack);
    if (typeof value !== "object" || value === null) return value;
    const fields = value as Record<string, unknown>;
    for (const key of Object.keys(fields)) fields[key] = pack(fields[key]);
    return fields;
  }

  return pack as <Value>(value: Value) => Value;
}
