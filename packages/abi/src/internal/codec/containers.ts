import { refuse, within } from "../../errors/fault.js";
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

function checkList(value: unknown, length: number | undefined, expected = "an array"): unknown[] {
  if (!Array.isArray(value)) refuse(value, expected);
  if (value.length !== (length ?? value.length)) refuse(value.length, `${length} values`);
  return value;
}

/** `length` is that of a fixed-size array. */
export function arrayCoder(element: Coder, length: number | undefined): Coder {
  const dynamic = length === undefined || element.dynamic;
  const toList = (value: unknown) => checkList(value, length);
  return {
    type: `${element.type}[${length ?? ""}]`,
    dynamic,
    size: dynamic ? 32 : length && length * element.size,
    write(writer, value) {
      const values = toList(value);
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
      // A static array's container has already charged its bytes to the read budget, unless its
      // elements take no bytes.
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
    toList,
    element,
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
  const unused = new Set(names);
  const keys = names.map((name, i) => (name && unused.delete(name) ? name : i));
  const named = count > 0 && keys.every((key) => typeof key === "string");
  // Each result starts as a copy of this template, so that even `__proto__` is an ordinary own key.
  const blank = named && !asList && Object.fromEntries(keys.map((key) => [key, null]));
  const dynamic = members.some((member) => member.dynamic);
  const headSize = members.reduce((total, member) => total + member.size, 0);
  // Members of no size still cost memory, so they are charged here. A static tuple's bytes are
  // charged by its container.
  const cost = 32 * members.filter((member) => !member.size).length + (dynamic ? headSize : 0);
  const toList = (value: unknown) =>
    named && typeof value === "object" && value && !(Symbol.iterator in value)
      ? keys.map((key) => (value as Record<string, unknown>)[key])
      : checkList(value, count, named ? "an object or an array" : undefined);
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
        throw within(thrown, keys[i] as string | number);
      }
    },
    read(reader, at) {
      claim(reader, at, headSize, cost);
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
        throw within(thrown, keys[i] as string | number);
      }
      return values;
    },
    toList,
    members,
    keys,
    headSize,
  };
}
