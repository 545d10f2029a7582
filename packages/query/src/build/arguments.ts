// Values with pending parts, as the ABI encodes them. The client gives the codec their values, and the EVM
// joins their pieces.
import type { ItemLike } from "@ethin/abi";
import { decodeResult } from "@ethin/abi/Function";
import { compileItem, encodeSelected } from "@ethin/abi/internal/item";
import { getLayout, type Layout } from "@ethin/abi/Layout";
import { copyPlain } from "@ethin/utils/internal/plain";
import { is, type Key, type Node } from "../core/node.js";
import { BYTES, fixedLength, isContainer, itemFor, toNumeric, UINT } from "../core/words.js";
import { replaceYields } from "../loops/create.js";
import { withExactBytes } from "../operations/bytes.js";
import { outcomesOf } from "../operations/choice.js";
import { plus } from "../operations/comparison.js";
import {
  givenValues,
  INPUT,
  isGiven,
  isKnown,
  known,
  mapGiven,
  uint,
} from "../operations/given.js";
import {
  collect,
  inEvm,
  join,
  type Piece,
  padding,
  quotient,
  sizesToOffsets,
  twin,
} from "../operations/joining.js";
import { LIST, list, yielding } from "../operations/steps.js";
import { assembleShape, lengthOf, SHAPE, shape } from "../operations/structure.js";
import { convert, encodeGiven, mismatch } from "./convert.js";
import { pick } from "./get.js";
import { toSteps } from "./steps.js";

/** A value that has been checked against its type, and the pieces of its encoding. */
interface Encoded {
  readonly value: Node;
  readonly pieces: readonly Piece[];
}

/** Where a value stands, for errors. */
export interface Place {
  readonly item: ItemLike;
  readonly path: readonly Key[];
}

export const useOf = ({ item, path }: Place) =>
  path.length > 0 ? `argument ${path.join(".")} of ${item.name}` : `the arguments of ${item.name}`;

const word = (node: Node): Piece => ({ node, size: 32 });

function exampleOfType(layout: Layout): unknown {
  if (layout.members) return layout.members.map(exampleOfType);
  if (layout.element) return Array(fixedLength(layout) ?? 0).fill(exampleOfType(layout.element));
  return decodeResult(itemFor(layout), new Uint8Array(32))[0];
}

/** A value that stands in for a node, to choose among overloads. */
export function standIn(whole: Node): unknown {
  const [node] = outcomesOf(whole) as [Node];
  if (isGiven(node)) return givenValues(node)[0];
  if (is(node, SHAPE)) return assembleShape(node.args.map(standIn), node.data);
  return node.op === LIST ? [] : node.layout && exampleOfType(node.layout);
}

function toParameter({ type, element, members, keys }: Layout, name?: Key): { type: string } {
  const named = typeof name === "string" && { name };
  if (members) {
    const components = members.map((member, i) => toParameter(member, keys?.[i]));
    return { ...named, type: "tuple", ...{ components } };
  }
  if (!element) return { ...named, type };
  const inner = toParameter(element, name);
  return { ...inner, type: inner.type + type.slice(element.type.length) };
}

function toWords(bytes: Uint8Array): Piece[] {
  const wordAt = (at: number) => word(uint(toNumeric(bytes.subarray(at, at + 32))));
  return Array.from({ length: bytes.length / 32 }, (_, i) => wordAt(32 * i));
}

/** The codec encodes what JavaScript gave. The elements of an array travel in that form. */
function encodeAsGiven(node: Node, layout: Layout, place: Place): Piece[] {
  const item = { name: place.item.name, inputs: [toParameter(layout, place.path.at(-1))] };
  const encode = (value: unknown) =>
    encodeSelected(item, "function", [value]).subarray(layout.dynamic ? 36 : 4);
  if (isKnown(node)) return toWords(encode(node.data));
  const use = useOf(place);
  const encodings = mapGiven(node, (value, at) => encodeGiven(use, at, () => encode(value)));
  return [{ node: convert(encodings, BYTES, use) }];
}

/** The parts of a tuple, or of an array whose length is known. */
export function partsOf(node: Node, layout: Layout, place: Place): [Node, Layout, Place][] {
  const count = layout.members?.length ?? fixedLength(layout) ?? node.args.length;
  const examples = node.op === INPUT ? givenValues(node) : [standIn(node)];
  const byName = !Array.isArray(examples[0]);
  const misfits = (value: unknown) =>
    Array.isArray(value) ? value.length !== count : !layout.members;
  if (examples.some(misfits)) mismatch(layout.type, useOf(place), node);
  return Array.from({ length: count }, (_, i) => {
    const key: Key = layout.keys?.[i] ?? i;
    const part = (layout.element ?? layout.members?.[i]) as Layout;
    return [pick(node, known(byName ? key : i)), part, { ...place, path: [...place.path, key] }];
  });
}

/** Whether a value is an array whose length only the run will show. */
export const hasOpenLength = (node: Node, layout: Layout) =>
  !!layout.element && fixedLength(layout) === undefined && node.op !== SHAPE;

/** Joins the bytes that `toBytes` makes of each element of an array. */
export function joinEach(array: Node, toBytes: (element: Node) => Node): Node {
  const steps = toSteps(array);
  return collect(steps, (toStep) => replaceYields(steps, (element) => toStep(toBytes(element))));
}

function encodeArray(node: Node, element: Layout, place: Place): Encoded {
  const encodeOne = (one: Node) => encodeValue(one, element, place);
  const value = list(replaceYields(toSteps(node), (one) => yielding(encodeOne(one).value)));
  const bytesOf = (one: Node) => join(encodeOne(one).pieces);
  const sizeOf = (one: Node) => join([word(lengthOf(bytesOf(one)))]);
  const elements = joinEach(node, bytesOf);
  const heads = element.dynamic ? inEvm(sizesToOffsets, [joinEach(node, sizeOf)], BYTES) : elements;
  const count = inEvm(quotient, [lengthOf(heads), uint(element.size)], UINT);
  const tails = element.dynamic ? [{ node: elements }] : [];
  return { value, pieces: [word(count), { node: heads }, ...tails] };
}

function encodeParts(node: Node, layout: Layout, place: Place): Encoded {
  const parts = partsOf(node, layout, place);
  const encoded = parts.map((part) => encodeValue(...part));
  const [heads, tails]: [Piece[], Piece[]] = [[], []];
  let knownSize = parts.reduce((sum, [, { size }]) => sum + size, 0);
  let pendingSize: Node | undefined;
  for (const [i, { pieces }] of encoded.entries()) {
    if (!parts[i]?.[1].dynamic) {
      heads.push(...pieces);
      continue;
    }
    heads.push(word(pendingSize ? plus(pendingSize, uint(knownSize)) : uint(knownSize)));
    for (const piece of pieces) {
      tails.push(piece);
      if (piece.size) knownSize += piece.size;
      else pendingSize = plus(pendingSize ?? uint(0), lengthOf(piece.node));
    }
  }
  const count =
    layout.element && fixedLength(layout) === undefined ? [word(uint(parts.length))] : [];
  return {
    value: shape(encoded.map(({ value }) => value)),
    pieces: [...count, ...heads, ...tails],
  };
}

/** The client encodes a given value only when it makes the call, and its owner may change it before that. */
const asGivenNow = (node: Node) => mapGiven(node, (value) => copyPlain(value));

function encodeValue(node: Node, layout: Layout, place: Place): Encoded {
  if (isKnown(node) || (node.op === INPUT && layout.dynamic)) {
    return { value: asGivenNow(node), pieces: encodeAsGiven(node, layout, place) };
  }
  if (hasOpenLength(node, layout)) return encodeArray(node, layout.element as Layout, place);
  if (isContainer(layout)) return encodeParts(node, layout, place);
  const value = withExactBytes(convert(node, layout, useOf(place)));
  if (!layout.dynamic) return { value, pieces: [word(value)] };
  const zeros = inEvm(padding, [value], BYTES);
  return { value, pieces: [word(lengthOf(value)), { node: value }, { node: zeros }] };
}

/** The values of an item's inputs. */
export function encodeInputs(item: ItemLike, args: Node): Encoded {
  if (!isKnown(args)) return encodeParts(args, getLayout(item).inputs, { item, path: [] });
  const pieces = toWords(encodeSelected(item, "function", args.data).subarray(4));
  return { value: asGivenNow(args), pieces };
}

/** A call's calldata in the EVM, and its arguments on the client. */
export function toMessage(item: ItemLike, args: Node): Node {
  const { value, pieces } = encodeInputs(item, args);
  const selector = uint(compileItem(item).selector >>> 0);
  return twin(value, join([{ node: selector, size: 4 }, ...pieces]));
}
