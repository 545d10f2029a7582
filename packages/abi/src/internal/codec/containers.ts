import { is as isBytes } from "@ethin/primitives/Bytes";
import { Fault, refuse, within } from "../fault.js";
import type { Coder } from "./Coder.js";
import { claim, type Reader, readSize } from "./Reader.js";
import { reserve, type Writer, writeSmall } from "./Writer.js";

export interface TupleCoder extends Coder {
  readonly members: readonly Coder[];
  /** Each member's name, or its position where it has none. */
  readonly keys: readonly (string | number)[];
  /** The size of the members' heads together. */
  readonly headSize: number;
}

/** Reads the member whose head stands at `head`, in a container that starts at `base`. */
function readMember(coder: Coder, reader: Reader, base: number, head: number): unknown {
  return coder.read(reader, coder.dynamic ? base + readSize(reader, head) : head);
}

/** Appends a dynamic member, and points the offset at `head` to it. */
function writeTail(coder: Coder, writer: Writer, base: number, head: number, value: unknown) {
  writer.view.setUint32(head + 28, writer.end - base);
  coder.write(writer, value);
}

function checkLength(values: readonly unknown[], length: number): void {
  if (values.length !== length) throw new Fault(`${length} values`, `${values.length}`);
}

/** `length` is that of a fixed-size array. */
export function arrayCoder(element: Coder, length: number | undefined): Coder {
  const dynamic = length === undefined || element.dynamic;
  const check = (value: unknown): unknown[] => {
    if (!Array.isArray(value)) refuse(value, "an array");
    checkLength(value, length ?? value.length);
    return value;
  };
  return {
    type: `${element.type}[${length ?? ""}]`,
    dynamic,
    size: dynamic ? 32 : length && length * element.size,
    write(writer, value) {
      const values = check(value);
      const count = values.length;
      if (length === undefined) writeSmall(writer, count);
      const base = reserve(writer, element.dynamic ? 32 * count : 0);
      let i = 0;
      try {
        for (; i < count; i++) {
          if (element.dynamic) writeTail(element, writer, base, base + 32 * i, values[i]);
          else element.write(writer, values[i]);
        }
      } catch (thrown) {
        throw within(thrown, i);
      }
    },
    read(reader, at) {
      const count = length ?? readSize(reader, at);
      const base = length === undefined ? at + 32 : at;
      const size = count && count * element.size;
      // A static array was paid for by its container, unless its elements take no bytes.
      claim(reader, base, size, size ? (dynamic ? size : 0) : 32 * count);
      const values = new Array(count);
      let i = 0;
      try {
        for (; i < count; i++)
          values[i] = readMember(element, reader, base, base + i * element.size);
      } catch (thrown) {
        throw within(thrown, i);
      }
      return values;
    },
    each(value, visit) {
      visitAll(check(value), (part) => visit(element, part));
    },
  };
}

/** With `asList`, it decodes to an array even when every member has a name. */
export function tupleCoder(
  members: readonly Coder[],
  names: readonly (string | undefined)[],
  asList?: boolean,
): TupleCoder {
  const count = members.length;
  // A repeated name would lose a value.
  const keys = names.map((name, i) => (name && names.indexOf(name) === i ? name : i));
  const named = count > 0 && keys.every((key) => typeof key === "string");
  // Copies of it own their keys from the start, so that `__proto__` is a key like any other.
  const blank = named && !asList && Object.fromEntries(keys.map((key) => [key, null]));
  const dynamic = members.some((member) => member.dynamic);
  const headSize = members.reduce((total, member) => total + member.size, 0);
  const toList = (value: unknown): unknown[] => {
    if (Array.isArray(value)) {
      checkLength(value, count);
      return value;
    }
    if (!named || typeof value !== "object" || !value || isBytes(value)) {
      refuse(value, named ? "an object or an array" : "an array");
    }
    return keys.map((key) => (value as Record<string, unknown>)[key]);
  };
  return {
    type: `(${members.map((member) => member.type)})`,
    dynamic,
    size: dynamic ? 32 : headSize,
    write(writer, value) {
      const values = toList(value);
      const base = writer.end;
      let i = 0;
      try {
        for (; i < count; i++) {
          const member = members[i] as Coder;
          if (member.dynamic) reserve(writer, 32);
          else member.write(writer, values[i]);
        }
        if (!dynamic) return;
        let head = base;
        for (i = 0; i < count; i++) {
          const member = members[i] as Coder;
          if (member.dynamic) writeTail(member, writer, base, head, values[i]);
          head += member.size;
        }
      } catch (thrown) {
        throw within(thrown, keys[i] ?? i);
      }
    },
    read(reader, at) {
      claim(reader, at, headSize, dynamic ? headSize : 0);
      const values = (blank ? { ...blank } : new Array(count)) as Record<string | number, unknown>;
      let i = 0;
      try {
        for (let head = at; i < count; i++) {
          const member = members[i] as Coder;
          const value = readMember(member, reader, at, head);
          if (blank) values[keys[i] as string] = value;
          else values[i] = value;
          head += member.size;
        }
      } catch (thrown) {
        throw within(thrown, keys[i] ?? i);
      }
      return values;
    },
    each(value, visit) {
      visitAll(toList(value), (part, i) => visit(members[i] as Coder, part), keys);
    },
    members,
    keys,
    headSize,
  };
}

function visitAll(
  values: readonly unknown[],
  visit: (value: unknown, index: number) => void,
  keys?: TupleCoder["keys"],
): void {
  for (const [i, value] of values.entries()) {
    try {
      visit(value, i);
    } catch (thrown) {
      throw within(thrown, keys?.[i] ?? i);
    }
  }
}
