import type { BytesLike } from "@ethin/primitives/Bytes";
import { describeValue } from "@ethin/primitives/Errors";
import type { Selector } from "@ethin/primitives/Selector";
import { AbiInvalidSelectorError } from "./errors.js";
import { getItem } from "./getItem.js";
import {
  compileItem,
  decodeSelected,
  leadingSelector,
  selectorHex,
  typeOf,
} from "./internal/item.js";
import { itemsOf } from "./internal/lookup.js";
import type { AbiLike, DecodeOptions } from "./types/model.js";
import type { DecodedCall } from "./types/results.js";

/** Finds the function that calldata selects, and decodes its arguments. */
export function decodeData<const A extends AbiLike>(
  abi: A,
  data: BytesLike,
  options?: DecodeOptions,
): DecodedCall<A>;
export function decodeData(abi: AbiLike, data: BytesLike, options?: DecodeOptions): unknown {
  const selector = leadingSelector(data);
  if (!selector) {
    const expected = "calldata of at least 4 bytes, as bytes or hex";
    throw new AbiInvalidSelectorError({ path: "", expected, received: describeValue(data) });
  }
  const item = getItem(abi, selector, { type: "function" });
  const args = decodeSelected(item, "function", data, options);
  return { functionName: item.name, signature: compileItem(item).signature, selector, args, item };
}

/** Different signatures that share a selector. */
export interface SelectorCollision {
  readonly type: "function" | "error";
  readonly selector: Selector;
  readonly signatures: readonly string[];
}

/**
 * The functions, and the errors, whose selectors clash. To check a proxy against its implementation,
 * or a diamond's facets, pass their ABIs joined. An item that is merely repeated does not count.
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
