import { type BytesLike, is as isBytes, toHex } from "@ethin/primitives/Bytes";
import type { Compiled } from "./internal/item.js";
import { findOne, narrowByArguments } from "./internal/overloads.js";
import type { FindItem } from "./types/lookup.js";
import type { AbiItemType, AbiLike } from "./types/model.js";

/** What narrows a search by `getItem`. */
export interface GetItemOptions<Type = AbiItemType, Arguments = unknown> {
  /** Only items of this type, such as `"event"`. Any type by default. */
  readonly type?: Type | undefined;
  /**
   * Chooses among overloads: the arguments of a call (`[]` for none), or an event filter. By default
   * a name must have no overloads.
   */
  readonly args?: Arguments | undefined;
}

function fitsFilter({ item: { inputs = [] } }: Compiled, filter: object): boolean {
  const indexed = inputs.filter((input) => input.indexed);
  if (Array.isArray(filter)) return filter.length <= indexed.length;
  return Object.keys(filter).every((key) => indexed.some(({ name }) => name === key));
}

function narrow(candidates: readonly Compiled[], args: object): readonly Compiled[] {
  const events = candidates.filter(({ type }) => type === "event");
  const others = candidates.filter(({ type }) => type !== "event");
  return [...narrowByArguments(others, args), ...events.filter((event) => fitsFilter(event, args))];
}

/**
 * Finds an item of an ABI by name, signature or selector. It never guesses between overloads.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const abi = Abi.from(["deposit() payable", "deposit(uint256 amount)"]);
 * Abi.getItem(abi, "deposit", { args: [1n] });
 * Abi.getItem(abi, "deposit()");
 * Abi.getItem(abi, "0xd0e30db0");
 * ```
 * @param abi An array of ABI items.
 * @param key A name, a full signature, or a selector as bytes or hex.
 * @param options What else the item must match.
 * @returns The item.
 * @throws `AbiItemNotFoundError` if nothing matches, and `AbiParameterMismatchError`, which lists
 * the signatures, if no single overload does.
 */
export function getItem<
  const A extends AbiLike,
  const Key extends BytesLike,
  const Type extends AbiItemType = AbiItemType,
  const Arguments = unknown,
>(
  abi: A,
  key: Key,
  options?: GetItemOptions<Type, Arguments>,
): NoInfer<FindItem<A, Key, Type, Arguments>> {
  const text = isBytes(key) ? toHex(key) : String(key);
  return findOne(abi, text, options?.type, options?.args, narrow) as never;
}
