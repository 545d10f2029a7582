import { type BytesLike, toHex } from "@ethin/primitives/Bytes";
import { describeValue } from "@ethin/primitives/Errors";
import { faultInHex } from "@ethin/primitives/internal/digits";
import type { Selector } from "@ethin/primitives/Selector";
import { AbiInvalidSelectorError } from "./errors/classes.js";
import { getItem } from "./getItem.js";
import { toDecoding } from "./internal/decoding.js";
import {
  compileItem,
  decodeSelected,
  leadingSelector,
  selectorHex,
  typeOf,
} from "./internal/item.js";
import { itemsOf } from "./internal/lookup.js";
import type { AbiLike, AnyOutput, DecodeOptions } from "./types/model.js";
import type { DecodedCall } from "./types/results.js";

/**
 * Finds the function that calldata calls, and decodes its arguments.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const { functionName, args } = Abi.decodeData(erc20Abi, "0x18160ddd");
 * ```
 * @param abi An array of ABI items.
 * @param data The calldata, as bytes or hex.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns The `args`, with the function's `functionName`, `signature`, `selector` and ABI `item`.
 * @throws `AbiItemNotFoundError` if no function has the selector, and `AbiDecodingError` if the
 * data does not fit the types.
 */
export function decodeData<const A extends AbiLike, O extends AnyOutput = "bytes">(
  abi: A,
  data: BytesLike,
  options?: DecodeOptions<O>,
): DecodedCall<A, O>;
export function decodeData(
  abi: AbiLike,
  data: BytesLike,
  options?: DecodeOptions<AnyOutput>,
): unknown {
  const decoding = toDecoding(options);
  const selector = leadingSelector(data);
  if (!selector) {
    throw new AbiInvalidSelectorError({
      path: "",
      expected: "calldata of at least 4 bytes, as bytes or hex",
      received: describeValue(data),
      detail: faultInHex(data),
    });
  }
  const item = getItem(abi, selector, { type: "function" });
  const args = decodeSelected(item, "function", data, decoding);
  return {
    functionName: item.name,
    signature: compileItem(item).signature,
    selector: decoding.checksum ? toHex(selector) : selector,
    args,
    item,
  };
}

/** Different signatures that share a selector. */
export interface SelectorCollision {
  /** Whether functions or errors clash. */
  readonly type: "function" | "error";
  /** The selector that they share. */
  readonly selector: Selector;
  /** Their canonical signatures. */
  readonly signatures: readonly string[];
}

/**
 * Finds functions, and errors, whose selectors clash. To check a proxy against its implementation,
 * or the facets of a diamond, join their ABIs.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const proxyAbi = Abi.from(["function upgradeTo(address target)"]);
 * Abi.findSelectorCollisions([...proxyAbi, ...erc20Abi]); // []
 * ```
 * @param abi An array of ABI items.
 * @returns One entry for each selector that different signatures share. An item that is merely
 * repeated does not count.
 * @throws `AbiDefinitionError` for a malformed item.
 */
export function findSelectorCollisions(abi: AbiLike): SelectorCollision[] {
  const groups = new Map<string, SelectorCollision>();
  for (const item of itemsOf(abi)) {
    const type = typeOf(item);
    if (type !== "function" && type !== "error") continue;
    const known = compileItem(item);
    const key = type + selectorHex(known);
    const selector = known.hash.slice(0, 4) as Selector;
    const signatures = new Set(groups.get(key)?.signatures).add(known.signature);
    groups.set(key, { type, selector, signatures: [...signatures] });
  }
  return [...groups.values()].filter(({ signatures }) => signatures.length > 1);
}
