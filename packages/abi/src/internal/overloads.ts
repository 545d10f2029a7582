import { AbiItemNotFoundError, AbiParameterMismatchError } from "../errors/classes.js";
import type { AbiLike, ItemLike } from "../types/model.js";
import { accepts } from "./codec/run.js";
import type { Compiled } from "./item.js";
import { findItems, fullSignature } from "./lookup.js";

type Narrow = (candidates: readonly Compiled[], args: object) => readonly Compiled[];

/** The candidates that can be called with `args`. */
export function narrowByArguments(candidates: readonly Compiled[], args: object) {
  const possible = candidates.filter(
    ({ inputs }) => !Array.isArray(args) || args.length === inputs.members.length,
  );
  if (possible.length < 2) return possible;
  const fitting = (exact: boolean) => possible.filter(({ inputs }) => accepts(inputs, args, exact));
  // An address is also the hex of an integer, so text counts as an integer only as a last resort.
  const exact = fitting(true);
  return exact.length > 0 ? exact : fitting(false);
}

/** The one item with this key. Among overloads, it is the one that `narrow` leaves for `args`. */
export function findOne(
  abi: AbiLike,
  key: string,
  type: string | undefined,
  args: unknown,
  narrow: Narrow,
): ItemLike {
  const found = findItems(abi, key, type);
  if (found.length === 0) throw new AbiItemNotFoundError(key, type);
  const matches = found.length > 1 && args ? narrow(found, args) : found;
  if (matches.length === 1) return matches[0]?.item as ItemLike;
  const candidates = (matches.length > 0 ? matches : found).map(fullSignature);
  throw new AbiParameterMismatchError({
    path: "",
    expected: `a full signature, or arguments that fit exactly one of ${candidates.join(", ")}`,
    received: `${matches.length} matches`,
    candidates,
  });
}
