import type { Parameter } from "../types/model.js";
import { refuse } from "./fault.js";

/** How deep arrays and tuples may nest. It keeps every recursion far from the stack's limit. */
const MAX_DEPTH = 64;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) refuse(depth, `a type nested at most ${MAX_DEPTH} deep`);
}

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
