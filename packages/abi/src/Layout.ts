import { compileItem } from "./internal/item.js";
import type { ItemLike } from "./types/model.js";

/** Where the parts of a value stand in its encoding. */
export interface Layout {
  /** The canonical type, as signatures spell it. */
  readonly type: string;
  /** True when the value is reached through an offset. */
  readonly dynamic: boolean;
  /** The bytes it takes in the head of its container: 32 for the offset of a dynamic type. */
  readonly size: number;
  /** An array's element type. */
  readonly element?: Layout;
  /** A tuple's members. */
  readonly members?: readonly Layout[];
  /** The name of each member of a tuple, or its position where it has no name of its own. */
  readonly keys?: readonly (string | number)[];
  /** The size of the heads of a tuple's members together. */
  readonly headSize?: number;
}

/**
 * Describes how an item's parameters are encoded, for code that works on the encoded bytes.
 *
 * @example
 * ```ts
 * import * as Abi from "@ethin/abi";
 * import { getLayout } from "@ethin/abi/Layout";
 *
 * const [item] = Abi.from(["function f() returns (uint8[2], string)"]);
 * getLayout(item).outputs.headSize; // 96
 * ```
 * @param item A function, event, error or constructor.
 * @returns The layouts of its inputs and of its outputs, each as one tuple.
 * @throws `AbiDefinitionError` when the item is malformed.
 */
export function getLayout(item: ItemLike): { readonly inputs: Layout; readonly outputs: Layout } {
  return compileItem(item);
}
