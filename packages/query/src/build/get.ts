import { argOf, is, type Key, type Node } from "../core/node.js";
import { UINT } from "../core/words.js";
import { refuse } from "../errors.js";
import { branches } from "../operations/choice.js";
import { INPUT, input, inputPart, isKnown, known, uint } from "../operations/given.js";
import { LIST } from "../operations/steps.js";
import { element, lengthOf, member, position, SHAPE } from "../operations/structure.js";
import { convert, describe } from "./convert.js";
import { isComposite, toNode, toRow } from "./pending.js";
import type { FieldKey, FieldOf } from "./types.js";

/** The part of `whole` at a name or an index. Only an array from the chain or of known values takes a pending one. */
export function pick(whole: Node, at: Node): Node {
  const given = isKnown(at) ? at.data : undefined;
  const key = (typeof given === "bigint" ? Number(given) : given) as Key;
  const within = (length: Node) => position(convert(at, UINT, "an index"), length);

  return branches(whole, (node) => {
    if (node.layout?.element) return element(node, within(lengthOf(node)));
    if (is(node, INPUT) && key !== undefined) return inputPart(node, key);
    if (isKnown(node) && Array.isArray(node.data) && !isKnown(at)) {
      return input(within(uint(node.data.length)), [...node.data]);
    }
    if (isKnown(node) && isComposite(node.data) && Object.hasOwn(node.data, key)) {
      return known((node.data as Record<Key, unknown>)[key]);
    }
    if (node.op === LIST) refuse("A list has no index. Give it to take, or to reduce.");
    const keys = (is(node, SHAPE) ? (node.data ?? [...node.args.keys()]) : node.layout?.keys) ?? [];
    const place = keys.findIndex((name, i) => key === name || key === i);
    if (place < 0) refuse(`Cannot get ${describe(at)} from ${describe(node)}.`);
    return node.op === SHAPE ? argOf(node, place) : member(node, place);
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
 * contract returned, or into one of known values, may be pending, and one past its end fails as a read does.
 * @returns The pending part.
 * @throws `InvalidQueryError` when the value has no such part.
 */
export function get<const Value, const At extends FieldKey<Value>>(
  value: Value,
  indexOrName: At,
): FieldOf<Value, At> {
  return toRow(pick(toNode(value), toNode(indexOrName)));
}
