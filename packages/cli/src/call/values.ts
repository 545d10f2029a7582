// Values of Solidity's types: from the text that users give, and to the cells of a row.
import * as Abi from "@ethin/abi";
import * as Address from "@ethin/primitives/Address";
import * as Hex from "@ethin/primitives/Hex";
import { InputError, messageOf } from "../errors.js";
import { clean, quote, toAddress } from "../input/cell.js";
import { SAVE_AS_UTF8, UNREADABLE } from "../input/text.js";
import type { Cell } from "../output/format.js";
import { checkCommas, parseInteger } from "./integers.js";

type Kind = "array" | "tuple" | "address" | "bool" | "string" | "bytes" | "integer";

export function kindOf({ type }: Abi.Parameter): Kind {
  if (type.endsWith("]")) return "array";
  if (type === "tuple" || type === "address" || type === "bool" || type === "string") return type;
  return type.includes("int") ? "integer" : "bytes";
}

const itemOf = (array: Abi.Parameter): Abi.Parameter => ({
  ...array,
  type: array.type.slice(0, array.type.lastIndexOf("[")),
});

/** Reads a value of the parameter's type. Arrays are `[1,2]` and tuples `(1,2)`, as in `cast`. */
export function parseValue(parameter: Abi.Parameter, text: string, checksCase: boolean): unknown {
  const value = parsePart(parameter, text, checksCase);
  if (parameter.type === "address") return value;
  try {
    Abi.encodeParameters([parameter], [value]);
  } catch (cause) {
    throw new InputError(messageOf(cause), { cause });
  }
  return value;
}

function parsePart(parameter: Abi.Parameter, given: string, checksCase: boolean): unknown {
  const kind = kindOf(parameter);
  if (kind === "string") {
    if (!given.includes(UNREADABLE)) return given;
    throw new InputError(`${quote(given)} is in another encoding. ${SAVE_AS_UTF8}`);
  }
  const text = clean(given);
  if (!text) throw new InputError(`A value of type ${parameter.type} is missing.`);
  switch (kind) {
    case "address":
      return toAddress(text, "holder", () => {}, checksCase);
    case "integer":
      return parseInteger(text);
    case "bool":
      if (/^(true|1|false|0)$/i.test(text)) return /^[t1]/i.test(text);
      throw new InputError(`${quote(text)} is neither true nor false.`);
    case "bytes":
      if (/^[0\\]x(?:[\da-f]{2})*$/i.test(text)) return Hex.toBytes(`0x${text.slice(2)}`);
      throw new InputError(`${quote(text)} is not 0x and an even number of hex digits.`);
    case "array": {
      const items = splitBrackets(text, "[1,2]");
      if (kindOf(itemOf(parameter)) === "integer") checkCommas(items);
      return items.map((item) => parseItem(itemOf(parameter), item, checksCase));
    }
    case "tuple": {
      const { components = [] } = parameter;
      const items = splitBrackets(text, "(1,2)");
      if (items.length !== components.length) {
        throw new InputError(`${quote(text)} must have ${components.length} members.`);
      }
      return components.map((member, i) => parseItem(member, items[i] as string, checksCase));
    }
  }
}

const parseItem = (parameter: Abi.Parameter, item: string, checksCase: boolean) =>
  parsePart(parameter, unquote(item.trim()), checksCase);

function splitBrackets(text: string, example: string): string[] {
  const [, inside] = /^[[(](.*)[\])]$/s.exec(text) ?? [];
  if (inside === undefined) throw new InputError(`${quote(text)} must be written like ${example}.`);
  return inside.trim() ? splitList(inside) : [];
}

/** Splits at the commas that stand outside brackets and double quotes. */
export function splitList(text: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|[[\](),]/gs)) {
    if (token === "[" || token === "(") depth++;
    else if (token === "]" || token === ")") depth--;
    else if (token === "," && depth <= 0) {
      items.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...items, text.slice(start)];
}

/** Text in double quotes is read as JSON. */
export function unquote(item: string): string {
  if (!/^".*"$/s.test(item)) return item;
  try {
    return JSON.parse(item);
  } catch (cause) {
    throw new InputError(`${quote(item)} is not quoted as in JSON.`, { cause });
  }
}

/** A tuple's member. The ABI decoder gives an object where all members have names. */
export const memberOf = (tuple: unknown, { name = "" }: Abi.Parameter, index: number): unknown =>
  Array.isArray(tuple) ? tuple[index] : (tuple as Record<string, unknown>)[name];

/** A value as a row shows it. */
export function toCell(parameter: Abi.Parameter, value: unknown): Cell {
  switch (kindOf(parameter)) {
    case "address":
      return Address.toChecksummed(value as Address.Address);
    case "bytes":
      return Hex.fromBytes(value as Uint8Array);
    case "integer":
      // Whether a column holds numbers or strings depends on its type alone.
      return Number(/\d+$/.exec(parameter.type)?.[0]) <= 48 ? Number(value) : `${value}`;
    case "array":
      return (value as unknown[]).map((item) => toCell(itemOf(parameter), item));
    case "tuple":
      return (parameter.components ?? []).map((member, i) =>
        toCell(member, memberOf(value, member, i)),
      );
    case "bool":
    case "string":
      return value as boolean | string;
  }
}
