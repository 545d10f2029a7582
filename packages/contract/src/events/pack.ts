import { equals, printAsHex, toHex } from "@ethin/primitives/Bytes";

/** Small enough that an event which is kept alone does not hold on to much else. */
const SLAB_BYTES = 4096;

/** Larger values keep a buffer of their own, whose overhead no longer matters. */
const LARGEST_PACKED = 256;

/** How many distinct values are remembered before the table starts afresh. */
const TABLE_SIZE = 16_384;

/** The consumer of a stream may have changed an earlier value, or transferred its buffer. */
const intact = (earlier: unknown, value: Uint8Array) =>
  earlier instanceof Uint8Array && equals(earlier, value) ? earlier : undefined;

/**
 * Gives a function that makes a compact copy of a decoded log. A `Uint8Array` with a buffer of its own
 * costs V8 about 200 bytes beside its content, and a transfer has nine of them. So equal values become
 * one, and the others views of shared buffers. All of them print as hex.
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

  /** An indexed address is the end of a topic that was just packed. */
  function withinTopic(hex: string): Uint8Array | undefined {
    const topic = hex.length === 42 && known.get(`0x${hex.slice(2).padStart(64, "0")}`);
    const isWhole = topic instanceof Uint8Array && topic.length === 32;
    return isWhole ? printAsHex(topic.subarray(12)) : undefined;
  }

  /** V8 sizes a parsed object exactly, and so its copies. One that has grown has room to spare. */
  function blankWith(keys: string[]): Record<string, unknown> {
    const shape = JSON.stringify(keys);
    const blank = () => JSON.stringify(Object.fromEntries(keys.map((key) => [key, null])));
    return known.get(shape) ?? remember(shape, JSON.parse(blank()));
  }

  function pack(value: unknown): unknown {
    if (typeof value === "bigint") return known.get(value) ?? remember(value, value);
    if (value instanceof Uint8Array) {
      if (value.length > LARGEST_PACKED) return printAsHex(value);
      const hex = toHex(value);
      return (
        intact(known.get(hex), value) ??
        remember(hex, intact(withinTopic(hex), value) ?? copy(value))
      );
    }
    if (Array.isArray(value)) return value.map(pack);
    if (typeof value !== "object" || value === null) return value;
    const keys = Object.keys(value);
    const fields = { ...blankWith(keys) };
    for (const key of keys) fields[key] = pack(value[key as keyof object]);
    return fields;
  }

  return pack as <Value>(value: Value) => Value;
}
