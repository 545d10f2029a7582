import { from } from "./from.js";
import { isNameless } from "./internal/item.js";
import type { AbiLike, ItemLike, Parameter } from "./types/model.js";

function formatList(list: readonly Parameter[] = []): string {
  const texts = list.map(({ type, components, indexed, name }) => {
    const spelt = type.startsWith("tuple")
      ? formatList(components) + type.slice("tuple".length)
      : type;
    return [spelt, indexed && "indexed", name].filter(Boolean).join(" ");
  });
  return `(${texts.join(", ")})`;
}

function formatItem({ type, name, inputs, outputs, stateMutability, anonymous }: ItemLike): string {
  const words = [
    `${isNameless(type as string) ? type : `${type} ${name}`}${formatList(inputs)}`,
    (type === "fallback" || type === "receive") && "external",
    stateMutability !== "nonpayable" && stateMutability,
    anonymous && "anonymous",
    type === "function" && outputs?.length && `returns ${formatList(outputs)}`,
  ];
  return words.filter(Boolean).join(" ");
}

/**
 * Writes an ABI as human-readable signatures, which `from` reads back.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const abi = Abi.from(["f(uint a)"]);
 * Abi.format(abi); // ["function f(uint256 a)"]
 * ```
 * @param abi An array of ABI items.
 * @returns One signature for each item.
 * @throws `AbiDefinitionError` for a malformed item.
 */
export function format(abi: AbiLike): string[];
/**
 * Writes one ABI item as a human-readable signature.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const abi = Abi.from(["f(uint a)"]);
 * Abi.format(abi[0]); // "function f(uint256 a)"
 * ```
 * @param item The item.
 * @returns Its signature.
 * @throws `AbiDefinitionError` for a malformed item.
 */
export function format(item: ItemLike): string;
export function format(value: AbiLike | ItemLike): string[] | string {
  if (Symbol.iterator in Object(value)) return from(value as AbiLike).map(formatItem);
  return format([value as ItemLike]).join();
}
