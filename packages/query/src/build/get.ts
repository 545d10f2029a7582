import { refuse } from "../errors.js";
import { branches, element, input, known, member } from "../graph/create.js";
import type { Key, Node } from "../graph/node.js";
import { UINT } from "../graph/words.js";
import { convert, describe } from "./convert.js";
import { isComposite, toNode, toRow } from "./pending.js";
import type { FieldKey, FieldOf } from "./types.js";

/** The part of `whole` at a name or an index. Only an array from the chain takes a pending one. */
export function pick(whole: Node, at: Node): Node {
  const given = at.op === "known" ? at.value : undefined;
  const key = (typeof given === "bigint" ? Number(given) : given) as Key;

  return branches(whole, (node) => {
    if (node.layout?.element) return element(node, convert(at, UINT, "an index"));
    if (node.op === "input" && key !== undefined) {
      return input(node.args[0], node.source, [...node.path, key]);
    }
    if (node.op === "known" && isComposite(node.value) && Object.hasOwn(node.value, key)) {
      return known((node.value as Record<Key, unknown>)[key]);
    }
    const isShape = node.op === "shape";
    const keys = (isShape ? (node.keys ?? [...node.args.keys()]) : node.layout?.keys) ?? [];
    const position = keys.findIndex((name, i) => key === name || key === i);
    if (position < 0) refuse(`Cannot get ${describe(at)} from ${describe(node)}.`);
    return isShape ? (node.args[position] as Node) : member(node, position);
  });
}

/**
 * Picks one of several outputs, a member of a tuple, or an element of an array.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { get, read } from "ethin/query";
 *
 * const abi = Abi.from([
 *   "function getReserves() view returns (uint112 a, uint112 b, uint32)",
 * ]);
 * const address = "0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc";
 * const reserves = read({ address, abi, functionName: "getReserves" });
 * const both = [get(reserves, 0), get(reserves, "b")]; // one call
 * ```
 * @param value What a read gave, a part of it, or an element of a JavaScript array.
 * @param indexOrName A position from 0, or a name from the ABI. The index into an array that a
 * contract returned may be pending, and one past its end fails as a read does.
 * @returns The pending part.
 * @throws `InvalidQueryError` when the value has no such part.
 */
export function get<const Value, const At extends FieldKey<Value>>(
  value: Value,
  indexOrName: At,
): FieldOf<Value, At> {
  return toRow(pick(toNode(value), toNode(indexOrName)));
}
