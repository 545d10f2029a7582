import { AbiDefinitionError } from "../errors/classes.js";
import { refuse, reporting, within } from "../errors/fault.js";
import type { Parameter, ParameterLike } from "../types/model.js";
import { checkDepth, checkText } from "./codec/compile.js";

/** Reads a list such as `address indexed to, (uint a, bytes b)[] calls`. Types are checked later. */
export function parseParameters(text: string): Parameter[] {
  // Reversed, so that the next token is the last.
  const tokens = (text.match(/[\w$.]+|\[\d*\]|\S/g) ?? []).reverse();
  const fail = () => refuse(text, 'types such as "uint256 amount" or "(address,bool)[]"');
  const take = (pattern: RegExp) => (pattern.test(tokens.at(-1) ?? "") ? tokens.pop() : undefined);

  function list(depth: number): Parameter[] {
    checkDepth(depth);
    const parameters: Parameter[] = [];
    if (tokens.length > 0 && tokens.at(-1) !== ")") {
      do parameters.push(parameter(depth));
      while (take(/^,/));
    }
    return parameters;
  }

  function parameter(depth: number): Parameter {
    let type = take(/^[\w$]/) ?? "tuple";
    let components: Parameter[] | undefined;
    if (type === "tuple") {
      components = take(/^\(/) ? list(depth + 1) : fail();
      if (!take(/^\)/)) fail();
    }
    if (type === "address") take(/^payable$/);
    while (/^\[./.test(tokens.at(-1) ?? "")) type += tokens.pop();
    const indexed = take(/^(indexed|calldata|memory|storage)$/) === "indexed";
    const name = take(/^[a-z_$][\w$]*$/i);
    return {
      type,
      ...(name && { name }),
      ...(indexed && { indexed }),
      ...(components && { components }),
    };
  }

  const parameters = list(0);
  return tokens.length > 0 ? fail() : parameters;
}

/** Parameters as objects, with tuples that are spelt out in `type` moved to `components`. */
export function toParameters(list: readonly ParameterLike[], depth = 0): readonly Parameter[] {
  checkDepth(depth);
  // What is not a list, or not a parameter, is left for the compiler to refuse.
  if (!Array.isArray(list)) return list as never;
  return list.map((entry, i) => {
    const parameter = typeof entry === "string" ? { type: entry } : entry;
    const { type, name, components } = parameter ?? {};
    checkText(name, "a parameter's name");
    try {
      checkText(type, "a Solidity type");
      if (components) return { ...parameter, components: toParameters(components, depth + 1) };
      if (!/[(\s]/.test(type)) return parameter;
      const [parsed, surplus] = parseParameters(`${type}`);
      return parsed && !surplus ? { ...parameter, ...parsed } : refuse(type, "one type");
    } catch (thrown) {
      throw within(thrown, name || i);
    }
  });
}

/** The same for another package, which gets a fault as an `AbiDefinitionError`. */
export const readParameters = (list: readonly ParameterLike[]) =>
  reporting(AbiDefinitionError, () => toParameters(list));
