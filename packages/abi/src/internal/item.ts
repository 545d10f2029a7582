import { type BytesLike, toHex } from "@ethin/primitives/Bytes";
import { faultInHex } from "@ethin/primitives/internal/digits";
import { hashBytes } from "@ethin/primitives/Keccak256";
import {
  AbiDecodingError,
  AbiDefinitionError,
  AbiEncodingError,
  AbiInvalidSelectorError,
} from "../errors/classes.js";
import { type ErrorClass, refuse, reporting } from "../errors/fault.js";
import type { ItemLike } from "../types/model.js";
import { checkText, compileList } from "./codec/compile.js";
import type { TupleCoder } from "./codec/containers.js";
import { copyInto, sizeOf } from "./codec/hex.js";
import { decodeList, encodeList } from "./codec/run.js";
import type { Decoding } from "./decoding.js";
import { copyItem, isSameItem } from "./snapshot.js";

/** What is worked out once for a function, event, error or constructor. */
export interface Compiled {
  readonly item: ItemLike;
  /** The item as it was then. */
  readonly snapshot: ItemLike;
  readonly type: string;
  readonly signature: string;
  /** Keccak-256 of the signature. */
  readonly hash: Uint8Array;
  /** The first 4 bytes of the hash, as a signed integer. */
  readonly selector: number;
  readonly inputs: TupleCoder;
  readonly outputs: TupleCoder;
}

const compiled = /* @__PURE__ */ new WeakMap<ItemLike, Compiled>();

/** The oldest ABIs leave `type` out of functions. */
export const typeOf = (item: ItemLike) => item.type ?? "function";

export const isNameless = (type: string) => /^(constructor|fallback|receive)$/.test(type);

export function checkItem(item: ItemLike): void {
  if (typeof item !== "object" || !item) refuse(item, "an ABI item (Abi.from reads text)");
  checkText(item.type, "an item's type");
  checkText(item.name, "an item's name");
}

function compile(item: ItemLike): Compiled {
  const type = typeOf(item);
  const name = isNameless(type) ? type : item.name;
  if (typeof name !== "string" || !/^[a-z_$][\w$]*$/i.test(name)) refuse(name, "an item's name");
  const inputs = compileList(item.inputs ?? []);
  const signature = name + inputs.type;
  const hash = hashBytes(new TextEncoder().encode(signature));
  const outputs = compileList(item.outputs ?? []);
  const snapshot = copyItem(item);
  return { item, snapshot, type, signature, hash, selector: readSelector(hash), inputs, outputs };
}

/** The compiled form of an item. A fault in it, or another `type`, is reported as `As`. */
export function compileItem(
  item: ItemLike,
  type?: string,
  As: ErrorClass = AbiDefinitionError,
): Compiled {
  let known = compiled.get(item);
  if (!known || !isSameItem(item, known.snapshot)) {
    reporting(As, () => checkItem(item));
    known = reporting(As, () => compile(item), item.name);
    compiled.set(item, known);
  }
  if (type && known.type !== type) {
    const { signature, type: received } = known;
    throw new As({ path: "type", expected: type, received, signature });
  }
  return known;
}

const readSelector = (bytes: Uint8Array) =>
  bytes.subarray(0, 4).reduce((selector, byte) => (selector << 8) | byte, 0);

/** The selector as hex: for an event, the whole hash. */
export const selectorHex = ({ type, hash }: Compiled) =>
  toHex(hash).slice(0, type === "event" ? 66 : 10);

/** The first 4 bytes of calldata or revert data, or `undefined` when there are not that many. */
export function leadingSelector(data: BytesLike): Uint8Array | undefined {
  if (sizeOf(data) < 4) return undefined;
  const selector = new Uint8Array(4);
  const head = typeof data === "string" ? data.slice(0, 10) : data.subarray(0, 4);
  return copyInto(selector, 0, head) ? selector : undefined;
}

/** A selector and then the inputs: a call, or the revert data of an error. */
export function encodeSelected(
  item: ItemLike,
  type: string,
  args: unknown,
  checked?: Set<string>,
): Uint8Array {
  const { inputs, signature, selector } = compileItem(item, type, AbiEncodingError);
  return encodeList(inputs, args, signature, selector, checked);
}

export function decodeSelected(
  item: ItemLike,
  type: string,
  data: BytesLike,
  decoding: Decoding,
): unknown[] {
  const known = compileItem(item, type, AbiDecodingError);
  const { inputs, signature } = known;
  const found = leadingSelector(data);
  if (!found || readSelector(found) !== known.selector) {
    const expected = `data that starts with ${selectorHex(known)}`;
    const received = found ? toHex(found) : "no selector";
    const detail = faultInHex(data);
    throw new AbiInvalidSelectorError({ path: "", expected, received, signature, detail });
  }
  return decodeList(inputs, data, decoding, signature, 4);
}

/** What a function returned, with one value for each output. */
export function decodeOutputs(item: ItemLike, data: BytesLike, decoding: Decoding): unknown[] {
  const { outputs, signature } = compileItem(item, "function", AbiDecodingError);
  if (outputs.headSize > 0 && sizeOf(data) === 0) {
    const received = "0x: there may be no contract at that address, or it lacks this function";
    throw new AbiDecodingError({ path: "", expected: "a result", received, signature });
  }
  return decodeList(outputs, data, decoding, signature);
}
