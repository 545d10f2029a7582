// The kinds of field that transactions and authorizations are made of.
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Uint from "@ethin/primitives/Uint";
import type { RlpItem } from "./decodeRlp.js";
import type { Checked } from "./encodeRlp.js";
import { member, readWith, refuse } from "./fault.js";

/** How one field is read from a caller and from RLP, and how it is written. */
export interface Field<Value = unknown> {
  fromInput(value: unknown, path: string): Value;
  fromItem(item: RlpItem, path: string): Value;
  toItem(value: Value): Checked;
}

/** Fields by name, in the order of their RLP. */
export type Layout = Readonly<Record<string, Field>>;

export type Values = Record<string, unknown>;

export function asBytes(item: RlpItem, path: string): Bytes.Bytes {
  return Array.isArray(item) ? refuse(item, "bytes, not a list", path) : item;
}

export function asList<Item>(value: Item[] | unknown, path: string): Item[] {
  return Array.isArray(value) ? value : refuse(value, "a list", path);
}

export function asObject(value: unknown, path: string): Values {
  const isRecord = Object(value) === value && !Array.isArray(value) && !Bytes.is(value);
  return isRecord ? (value as Values) : refuse(value, "an object", path);
}

/** A field that is not written would be a wish that is not signed. */
export function refuseOthers(values: Values, names: string[], owner: string, path: string): void {
  for (const name in values) {
    if (values[name] == null || names.includes(name)) continue;
    refuse(name, `only the fields of ${owner} (${names.join(", ")})`, path);
  }
}

export function readInteger(item: RlpItem, size: number, path: string): bigint {
  const bytes = asBytes(item, path);
  if (bytes.length > size) refuse(bytes, `an integer of at most ${size} bytes`, path);
  if (bytes[0] === 0) refuse(bytes, "an integer without leading zeros", path);
  return bytes.length > 0 ? Bytes.toBigInt(bytes) : 0n;
}

export function integer(bits: Uint.Bits): Field<bigint> {
  const from = (value: Uint.Input) => Uint.from(value, bits);
  const limit = Uint.max(bits);
  const fits = (value: unknown) => typeof value === "bigint" && value >= 0n && value <= limit;
  return {
    fromInput: (value, path) => (fits(value) ? (value as bigint) : readWith(from, value, path)),
    fromItem: (item, path) => readInteger(item, bits / 8, path),
    toItem: (value) => value,
  };
}

/** Bytes of any length, unless `size` is given. */
export function bytes(size?: number): Field<Uint8Array> {
  const checkSize = (value: Uint8Array, path: string) =>
    value.length === (size ?? value.length) ? value : refuse(value, `${size} bytes`, path);
  return {
    fromInput: (value, path) => checkSize(readWith(Bytes.from, value, path), path),
    fromItem: (item, path) => checkSize(asBytes(item, path), path),
    toItem: (value) => value,
  };
}

export function address(): Field<Uint8Array> {
  return { ...bytes(20), fromInput: (value, path) => readWith(Address.from, value, path) };
}

/** A caller may leave the field out, and then it has this value. */
export function optional<Value>(field: Field<Value>, fallback: unknown): Field<Value> {
  return { ...field, fromInput: (value, path) => field.fromInput(value ?? fallback, path) };
}

export function list<Value>(element: Field<Value>): Field<Value[]> {
  return {
    fromInput: (value, path) =>
      Array.from(asList(value, path), (each, i) => element.fromInput(each, `${path}[${i}]`)),
    fromItem: (item, path) =>
      asList<RlpItem>(item, path).map((each, i) => element.fromItem(each, `${path}[${i}]`)),
    toItem: (values) => values.map(element.toItem),
  };
}

/** An object that RLP holds as the list of its fields. */
export interface Struct extends Field<Values> {
  readonly names: string[];
  toItem(values: Values): Checked[];
}

export function struct(layout: Layout): Struct {
  const fields = Object.entries(layout);
  const names = Object.keys(layout);
  return {
    names,
    fromInput(value, path) {
      const given = asObject(value, path);
      const values: Values = {};
      for (const [name, field] of fields) {
        values[name] = field.fromInput(given[name], member(path, name));
      }
      return values;
    },
    fromItem(item, path) {
      const items = asList<RlpItem>(item, path);
      if (items.length !== names.length) refuse(items.length, `${names.length} fields`, path);
      const values: Values = {};
      fields.forEach(([name, field], i) => {
        values[name] = field.fromItem(items[i] as RlpItem, member(path, name));
      });
      return values;
    },
    toItem: (values) => fields.map(([name, field]) => field.toItem(values[name])),
  };
}
