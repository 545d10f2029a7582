import { refuse } from "../errors.js";
import { branches, element, input, known, member } from "../graph/create.js";
import type { Key, Node } from "../graph/node.js";
import { UINT } from "../graph/words.js";
import { convert, describe } from "./convert.js";
import { isComposite, toNode, toPending, toRow } from "./pending.js";
import type { FieldKey, FieldOf } from "./types.js";

/** The part of `whole` at a name or an index. Only an array from the chain takes a pending one. */
export function pick(whole: Node, at: Node): Node {
  const key = (at.op === "known" ? at.value : undefined) as Key | bigint | undefined;
  const name = typeof key === "bigint" ? Number(key) : key;
  const positionIn = (keys: readonly Key[] = [], count = keys.length) =>
    typeof name === "number"
      ? name >>> 0 === name && name < count
        ? name
        : -1
      : keys.indexOf(name as string);

  return branches(whole, (node) => {
    if (node.layout?.element) return element(node, convert(at, UINT, "an index"));
    if (node.op === "input" && name !== undefined) {
      return input(node.args[0], node.source, [...node.path, name]);
    }
    if (node.op === "known" && isComposite(node.value)) {
      const { value } = node;
      // A fallback for a struct or for several outputs is picked from as they are.
      const part = Object.hasOwn(value, name as Key) && name !== undefined;
      if (part) return known((value as Record<Key, unknown>)[name]);
    }
    const position =
      node.op === "shape" ? positionIn(node.keys, node.args.length) : positionIn(node.layout?.keys);
    if (position < 0) refuse(`Cannot get ${describe(at)} from ${describe(node)}.`);
    return node.op === "shape" ? (node.args[position] as Node) : member(node, position);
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
  const part = pick(toNode(value), toNode(indexOrName));
  return part.op === "known" ? toPending(part) : toRow(part);
}
