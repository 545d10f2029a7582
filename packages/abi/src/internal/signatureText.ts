import { AbiDefinitionError } from "../errors/classes.js";
import { refuse, reporting } from "../errors/fault.js";
import type { ItemLike, Parameter } from "../types/model.js";
import { checkDepth } from "./codec/compile.js";
import { type Compiled, compileItem, isNameless } from "./item.js";
import { memoize } from "./memo.js";
import { parseParameters } from "./parameterText.js";

/** The structs of one ABI, and how many members their uses have expanded to so far. */
interface Structs {
  readonly members: ReadonlyMap<string, readonly Parameter[]>;
  expanded: number;
}

/**
 * A limit for the whole ABI. If each struct held the next one twice, the size would double at every
 * level.
 */
const MAX_EXPANDED = 20_000;

export function toStructs(declared: readonly [string, Parameter[]][]): Structs {
  return { members: new Map(declared), expanded: 0 };
}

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
function resolveStructs(list: readonly Parameter[], structs: Structs, depth = 0): Parameter[] {
  checkDepth(depth);
  return list.map((parameter) => {
    const base = parameter.type.replace(/\[.*/, "");
    const components = parameter.components ?? structs.members.get(base);
    if (!components) return parameter;
    structs.expanded += components.length;
    if (structs.expanded > MAX_EXPANDED) {
      refuse(structs.expanded, `structs that expand to at most ${MAX_EXPANDED} members in all`);
    }
    const type = `tuple${parameter.type.slice(base.length)}`;
    return { ...parameter, type, components: resolveStructs(components, structs, depth + 1) };
  });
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
  structs = toStructs([]),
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
