import { AbiDefinitionError } from "../errors.js";
import type { ItemLike, Parameter } from "../types/model.js";
import { checkDepth } from "./codec/compile.js";
import { refuse, reporting } from "./fault.js";
import { type Compiled, compileItem, isNameless } from "./item.js";
import { memoize } from "./memo.js";
import { parseParameters } from "./parameterText.js";

type Structs = ReadonlyMap<string, readonly Parameter[]>;

/** Structs that each hold the next twice would double at every level. */
const MAX_MEMBERS = 10_000;

const MUTABILITY = /^(pure|view|payable|nonpayable)$/;
const IGNORED = /^(external|public|virtual|override)$/;

/** Splits `(inside) rest` at the bracket that closes the first. */
function splitBrackets(text: string, signature: string): [inside: string, rest: string] {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "(") depth++;
    else if (text[i] === ")" && --depth === 0) return [text.slice(1, i), text.slice(i + 1)];
  }
  return refuse(signature, "a signature with balanced brackets");
}

/** Replaces the names of structs with their members. */
function resolveStructs(parameters: readonly Parameter[], structs: Structs): Parameter[] {
  let count = 0;
  function resolve(list: readonly Parameter[], depth: number): Parameter[] {
    checkDepth(depth);
    count += list.length;
    if (count > MAX_MEMBERS) refuse(count, `structs with at most ${MAX_MEMBERS} members in all`);
    return list.map((parameter) => {
      const base = parameter.type.replace(/\[.*/, "");
      const components = parameter.components ?? structs.get(base);
      if (!components) return parameter;
      const type = `tuple${parameter.type.slice(base.length)}`;
      return { ...parameter, type, components: resolve(components, depth + 1) };
    });
  }
  return resolve(parameters, 0);
}

/** The name and members of `struct Name { type a; type b; }`, or `undefined` for other text. */
export function parseStruct(text: string): [string, Parameter[]] | undefined {
  const [, name, body = ""] = /^struct\s+([\w$]+)\s*\{([^{}]*)\}$/.exec(text.trim()) ?? [];
  if (!name) return undefined;
  return [name, parseParameters(body.trim().replace(/;$/, "").replaceAll(";", ","))];
}

/** Reads one human-readable signature. Without a keyword, it is of type `fallbackType`. */
export function parseSignature(
  text: string,
  fallbackType = "function",
  structs: Structs = new Map(),
): ItemLike {
  const [, keyword, name, rest = ""] =
    /^(?:(function|event|error)\s+)?([\w$]+)\s*(\(.*?);?$/s.exec(text.trim()) ?? [];
  if (!name) refuse(text, 'a signature such as "function f(uint256 a) view returns (bool)"');
  const type = keyword ?? (isNameless(name) ? name : fallbackType);
  const read = (list: string) => resolveStructs(parseParameters(list), structs);
  const [inputs, tail] = splitBrackets(rest, text);
  const returns = /\breturns\s*(?=\()/.exec(tail);
  const [outputs, surplus] =
    returns && type === "function"
      ? splitBrackets(tail.slice(returns.index + returns[0].length), text)
      : ["", returns?.[0] ?? ""];
  if (surplus.trim()) refuse(surplus.trim(), "the end of the signature");

  let stateMutability = type === "receive" ? "payable" : "nonpayable";
  let anonymous = false;
  const callable = type !== "event" && type !== "error";
  const modifiers = tail.slice(0, returns?.index).replace(/\boverride\s*\([^()]*\)/, "override ");
  for (const word of modifiers.match(/\S+/g) ?? []) {
    if (type === "event" && word === "anonymous") anonymous = true;
    else if (callable && MUTABILITY.test(word)) stateMutability = word;
    else if (callable && word === "constant") stateMutability = "view";
    else if (!callable || !IGNORED.test(word)) refuse(word, `a modifier that fits ${type} ${name}`);
  }

  if (type === "constructor") return { type, inputs: read(inputs), stateMutability };
  if (isNameless(type)) return { type, stateMutability };
  if (!callable) return { type, name, inputs: read(inputs), ...(anonymous && { anonymous }) };
  return { type, name, inputs: read(inputs), outputs: read(outputs), stateMutability };
}

const parseTyped = /* @__PURE__ */ memoize((key) => {
  const space = key.indexOf(" ");
  return reporting(AbiDefinitionError, () =>
    parseSignature(key.slice(space + 1), key.slice(0, space)),
  );
});

/** An item as it is, or the item that a signature stands for. */
export function toItem(item: ItemLike | string, type: string): ItemLike {
  return typeof item === "string" ? parseTyped(`${type} ${item}`) : item;
}

/** Compiles an item, or a signature, that must be of the given type. */
export function compileItemOrText(item: ItemLike | string, type: string): Compiled {
  return compileItem(toItem(item, type), type);
}
