import {
  type ItemLike,
  type OutputValues,
  type ParameterLike,
  encodePacked as packValues,
} from "@ethin/abi";
import { encodeSelected } from "@ethin/abi/internal/item";
import { readParameters } from "@ethin/abi/internal/parameterText";
import { getLayout, type Layout } from "@ethin/abi/Layout";
import type { Bytes } from "@ethin/primitives/Bytes";
import { make, type Node } from "../core/node.js";
import { outOfRange } from "../core/rows.js";
import {
  BYTES,
  BYTES32,
  bitsOf,
  decodeBytes,
  isContainer,
  isInteger,
  isLeftAligned,
} from "../core/words.js";
import { refuse } from "../errors.js";
import { CAST, DECODE, hashOf, inDecodedForm, withExactBytes } from "../operations/bytes.js";
import { branches } from "../operations/choice.js";
import { givenValues, isGiven, mapGiven } from "../operations/given.js";
import { join, type Piece, twin } from "../operations/joining.js";
import { encodeInputs, hasOpenLength, joinEach, type Place, partsOf, useOf } from "./arguments.js";
import { guessLayout, isText, toHash } from "./compare.js";
import { convert, describe } from "./convert.js";
import { toNode, toPending } from "./pending.js";
import { outputsOf } from "./read.js";
import type { CheckedValues, Decoded } from "./readTypes.js";
import { ownLayout } from "./state.js";
import type { BytesValue, Pending } from "./types.js";

type Encoder = (values: never) => Uint8Array;

/** Bytes that the codec makes on the client, and that the EVM joins from `pieces`. */
function encoded(name: string, value: Node, pieces: readonly Piece[], encoder: Encoder) {
  const node = twin(value, join(pieces), (values, row, decoding) => {
    try {
      return decodeBytes(BYTES, encoder(values as never), decoding);
    } catch (error) {
      return outOfRange(name, `${name} failed. ${(error as Error).message}`, row);
    }
  });
  return toPending<Pending<Bytes>>(node);
}

/**
 * Encodes values as Solidity's `abi.encode` does.
 *
 * @example
 * ```ts
 * import { encode, keccak } from "ethin/query";
 *
 * const holder = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
 * const slot = keccak(encode(["address", "uint256"], [holder, 3n]));
 * ```
 * @param types ABI types, such as `["address", "uint256"]`, or parameters as in a JSON ABI.
 * @param values A value for each type. Any part may be pending.
 * @returns Pending bytes. They fail if a pending integer does not fit its type.
 * @throws `InvalidQueryError` when a pending value has the wrong type, and the ABI codec's errors
 * for a bad type or a known value that does not fit.
 */
export function encode<
  const Types extends readonly ParameterLike[],
  const Given extends readonly unknown[],
>(types: Types, values: CheckedValues<Types, Given>): Pending<Bytes> {
  const item: ItemLike = { name: "encode", inputs: readParameters(types) };
  const { value, pieces } = encodeInputs(item, toNode(values));
  const encoder: Encoder = (all) => encodeSelected(item, "function", all).subarray(4);
  return encoded("encode", value, pieces, encoder);
}

/** In an array, each value that is no `string` or `bytes` keeps its whole word. */
function packedPieces(node: Node, layout: Layout, place: Place, isInArray: boolean): Piece[] {
  const { type, element, dynamic } = layout;
  if (type.startsWith("(")) refuse(`encodePacked takes no tuple, got ${type}.`);
  if (!element) {
    const size = isInArray ? 32 : Math.ceil(bitsOf(layout) / 8);
    return [{ node: convert(node, layout, useOf(place)), size: dynamic ? undefined : size }];
  }
  if (isGiven(node)) {
    const packed = mapGiven(node, (array) => packValues([type], [array as never]));
    return [{ node: convert(packed, BYTES, useOf(place)) }];
  }
  if (hasOpenLength(node, layout)) {
    return [{ node: joinEach(node, (one) => join(packedPieces(one, element, place, true))) }];
  }
  return partsOf(node, layout, place).flatMap((part) => packedPieces(...part, true));
}

/**
 * Encodes values without padding, as Solidity's `abi.encodePacked` does.
 *
 * @example
 * ```ts
 * import { encodePacked, map } from "ethin/query";
 *
 * const token = "0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2";
 * const paths = map([500, 3000], (fee) =>
 *   encodePacked(["address", "uint24"], [token, fee]),
 * );
 * ```
 * @param types ABI types, none of them a tuple.
 * @param values A value for each type. Any part may be pending.
 * @returns Pending bytes. They fail if a pending integer does not fit its type.
 * @throws `InvalidQueryError` when a pending value has the wrong type, and the ABI codec's errors
 * for a bad type or a known value that does not fit.
 */
export function encodePacked<
  const Types extends readonly ParameterLike[],
  const Given extends readonly unknown[],
>(types: Types, values: CheckedValues<Types, Given>): Pending<Bytes> {
  const item: ItemLike = { name: "encodePacked", inputs: readParameters(types) };
  const node = toNode(values);
  const { value } = encodeInputs(item, node);
  const parts = partsOf(node, getLayout(item).inputs, { item, path: [] });
  const pieces = parts.flatMap((part) => packedPieces(...part, false));
  return encoded("encodePacked", value, pieces, (all) => packValues(types, all));
}

/**
 * Decodes bytes as Solidity's `abi.decode` does.
 *
 * @example
 * ```ts
 * import { decode, get, rawCall } from "ethin/query";
 *
 * const token = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const { data } = rawCall(token, "0x95d89b41");
 * const symbol = get(decode(["string"], data), 0);
 * ```
 * @param types ABI types, such as `["address", "uint256"]`, or parameters as in a JSON ABI.
 * @param data Bytes, pending or known.
 * @returns A pending array with a value for each type. It fails where the ABI codec would refuse
 * the bytes.
 * @throws `InvalidQueryError` when `data` is not bytes, or a type has no size.
 */
export function decode<const Types extends readonly ParameterLike[]>(
  types: Types,
  data: BytesValue,
): Decoded<Types> {
  const item: ItemLike = { name: "decode", outputs: readParameters(types) };
  if (types.length === 0) refuse("decode needs at least one type.");
  return toPending(
    make(DECODE, [toBytes(toNode(data), "the data of decode")], outputsOf(item), item),
  );
}

/** Any bytes, of a fixed size too, as `bytes`. */
export const toBytes = (node: Node, use: string): Node =>
  branches(
    node,
    (one) => {
      if (!one.layout || isContainer(one.layout) || !isLeftAligned(one.layout))
        return convert(one, BYTES, use);
      return twin(one, join([{ node: one, size: bitsOf(one.layout) / 8 }]), (value) => value);
    },
    BYTES,
  );

/**
 * Hashes bytes, or the UTF-8 of text, with Keccak-256.
 *
 * @example
 * ```ts
 * import { encode, keccak } from "ethin/query";
 *
 * const holder = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
 * const slot = keccak(encode(["address", "uint256"], [holder, 3n]));
 * ```
 * @param value Bytes or text, pending or known. A known string that starts with `0x` is hex.
 * @returns A pending `bytes32`.
 * @throws `InvalidQueryError` when the value is of another type.
 */
export function keccak(value: BytesValue | string | Pending<string>): Pending<Bytes> {
  const use = "the value of keccak";
  function hashOne(one: Node): Node {
    const layout = one.layout ?? guessLayout(one);
    const isString = layout.type === "string";
    if (isGiven(one) && !one.layout && mixesTextAndHex(one)) {
      refuse(`Some rows are text and some are hex as ${use}. Name their type with encodePacked.`);
    }
    if (isGiven(one)) return inDecodedForm(toHash(one, isString ? layout : BYTES, use));
    return hashOf(isString ? withExactBytes(one) : toBytes(one, use));
  }
  return toPending(branches(toNode(value), hashOne, BYTES32));
}

function mixesTextAndHex(node: Node): boolean {
  const values = givenValues(node);
  return values.some(isText) && !values.every(isText);
}

const isNumberLike = (layout: Layout) =>
  isInteger(layout) || layout.type === "address" || /^bytes\d+$/.test(layout.type);

function canCast(from: Layout, to: Layout): boolean {
  if (isContainer(from) || isContainer(to)) return false;
  if (from.dynamic) return to.dynamic || (from.type === "bytes" && isLeftAligned(to));
  return isNumberLike(from) && isNumberLike(to);
}

/**
 * Converts a value as Solidity does. An integer or an address keeps its low bits, and bytes keep
 * their left end. Where Solidity needs two casts, as from `bytes32` to `address`, it goes through
 * the number. Bytes of your own count as an address if they are twenty long in every row.
 *
 * @example
 * ```ts
 * import { cast, storage } from "ethin/query";
 *
 * const pair = "0xB4e16d0168e52d35CaCD2c6185b44281Ec28C9Dc";
 * const token0 = cast(storage(pair, 6), "address");
 * ```
 * @param value An integer, an address, bytes or text, pending or known.
 * @param type An integer type, `address` or `bytes1` to `bytes32`. Fixed bytes also become `bytes`, and `bytes` and `string` convert
 * into each other.
 * @returns The pending value, which never fails.
 * @throws `InvalidQueryError` when there is no such conversion.
 */
export function cast<const Type extends string>(
  value: number | bigint | string | Uint8Array | Pending<number | bigint | string | Uint8Array>,
  type: Type,
): Pending<OutputValues<[{ type: Type }]>[0]> {
  const to = getLayout({ name: "cast", inputs: [{ type }] }).inputs.members?.[0] as Layout;
  const use = "the value of cast";
  function castOne(one: Node): Node {
    const from = ownLayout(one, use);
    const isFixedBytes = isLeftAligned(from) || (isGiven(one) && from.type === "address");
    if (to.type === "bytes" && isFixedBytes) return make(CAST, [toBytes(one, use)], to);
    if (!canCast(from, to)) refuse(`Cannot cast ${describe(one)} to ${to.type}.`);
    return make(CAST, [withExactBytes(convert(one, from, use))], to);
  }
  return toPending(branches(toNode(value), castOne, to));
}
