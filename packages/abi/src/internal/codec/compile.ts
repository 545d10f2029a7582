import { refuse, within } from "../../errors/fault.js";
import type { Parameter } from "../../types/model.js";
import { addressCoder } from "./address.js";
import { bytesCoder, sizedCoder, stringCoder } from "./bytes.js";
import type { Coder } from "./Coder.js";
import { arrayCoder, type TupleCoder, tupleCoder } from "./containers.js";
import { boolCoder, fixedCoder, integerCoder } from "./numbers.js";

/** How deep arrays and tuples may nest. It keeps every recursion far from the stack's limit. */
const MAX_DEPTH = 64;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) refuse(depth, `a type nested at most ${MAX_DEPTH} deep`);
}

/** For a field of ABI JSON that may be missing. Any object there would break the text of an error. */
export function checkText(value: unknown, expected: string): string | undefined {
  if (typeof (value ?? "") !== "string") refuse(value, expected);
  return value as string | undefined;
}

export function elementaryCoder(type: string): Coder {
  if (type === "address") return addressCoder();
  if (type === "function") return sizedCoder(type, 24);
  if (type === "byte") return sizedCoder("bytes1", 1);
  if (type === "bool") return boolCoder();
  if (type === "bytes") return bytesCoder();
  if (type === "string") return stringCoder();
  const full = type.replace(/int$/, "int256").replace(/fixed$/, "fixed128x18");
  const [, kind, digits, places] =
    /^(bytes|u?int|u?fixed)([1-9]\d*)(?:x([1-9]\d*))?$/.exec(full) ?? [];
  const width = Number(digits);
  if (kind === "bytes") {
    if (width <= 32 && !places) return sizedCoder(type, width);
  } else if (kind && width <= 256 && width % 8 === 0) {
    const integer = integerCoder(full, width, kind[0] !== "u");
    if (kind.endsWith("int") && !places) return integer;
    if (kind.endsWith("fixed") && Number(places) <= 80) return fixedCoder(integer, Number(places));
  }
  return refuse(type, "a Solidity type");
}

function compileType(type: unknown, components: Parameter["components"], depth: number): Coder {
  checkDepth(depth);
  if (typeof type !== "string") refuse(type, "a Solidity type");
  if (type === "tuple") return compileList(components, depth + 1);
  const suffix = /\[(0|[1-9]\d{0,14})?\]$/.exec(type);
  if (!suffix) return elementaryCoder(type);
  const element = compileType(type.slice(0, suffix.index), components, depth + 1);
  return arrayCoder(element, suffix[1] ? Number(suffix[1]) : undefined);
}

/** The coder of a parameter list, which decodes to an array. Lower down, that of a tuple. */
export function compileList(list: readonly Parameter[] | undefined, depth = 0): TupleCoder {
  if (!Array.isArray(list)) refuse(list, "an array of parameters");
  const names = Array.from(list, (parameter) => checkText(parameter?.name, "a parameter's name"));
  const members = names.map((name, i) => {
    try {
      return compileType(list[i]?.type, list[i]?.components, depth);
    } catch (thrown) {
      throw within(thrown, name || i);
    }
  });
  return tupleCoder(members, names, depth === 0);
}
