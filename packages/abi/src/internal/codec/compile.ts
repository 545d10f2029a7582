import type { Parameter, ParameterLike } from "../../types/model.js";
import { refuse, within } from "../fault.js";
import { memoize } from "../memo.js";
import { checkDepth, parseParameters } from "../parameterText.js";
import { bytesCoder, sizedCoder, stringCoder } from "./bytes.js";
import type { Coder } from "./Coder.js";
import { arrayCoder, type TupleCoder, tupleCoder } from "./containers.js";
import { boolCoder, fixedCoder, integerCoder } from "./numbers.js";

export const elementaryCoder = /* @__PURE__ */ memoize((type): Coder => {
  if (type === "address") return sizedCoder(type, 20, 12);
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
});

const parseParameter = /* @__PURE__ */ memoize((text) => {
  const [parameter, surplus] = parseParameters(text);
  return parameter && !surplus ? parameter : refuse(text, "one type");
});

/** A parameter as an object, with a tuple that is spelt out in `type` moved to `components`. */
export function toParameter(parameter: ParameterLike): Parameter {
  if (typeof parameter === "string") return parseParameter(parameter);
  if (typeof parameter?.type !== "string") refuse(parameter, "a type, or an object with one");
  if (!parameter.type.includes("(")) return parameter;
  return { ...parameter, ...parseParameter(parameter.type) };
}

function compileType(type: string, components: Parameter["components"], depth: number): Coder {
  checkDepth(depth);
  if (type === "tuple") return compileList(components, depth + 1);
  const suffix = /\[(0|[1-9]\d{0,14})?\]$/.exec(type);
  if (!suffix) return elementaryCoder(type);
  const element = compileType(type.slice(0, suffix.index), components, depth + 1);
  return arrayCoder(element, suffix[1] ? Number(suffix[1]) : undefined);
}

/** The coder of a parameter list, which decodes to an array. Lower down, that of a tuple. */
export function compileList(list: readonly ParameterLike[] | undefined, depth = 0): TupleCoder {
  if (!Array.isArray(list)) refuse(list, `an array of ${depth ? "components" : "parameters"}`);
  const members: Coder[] = [];
  const names: (string | undefined)[] = [];
  for (let i = 0; i < list.length; i++) {
    try {
      const { type, name, components } = toParameter(list[i]);
      names[i] = name;
      members[i] = compileType(type, components, depth);
    } catch (thrown) {
      throw within(thrown, names[i] || i);
    }
  }
  return tupleCoder(members, names, depth === 0);
}
