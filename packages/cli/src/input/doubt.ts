// When a column with a vague heading, such as `address`, may not be the one that was meant.
import { meantAsAddress, namesAccount } from "./cell.js";
import { hintsAt, namesOnly, roleOf } from "./heading.js";
import type { Column, ListKind } from "./types.js";

/** `ann.cb.id`, or an address in another encoding. */
const STAND_IN = /^[^\s@]+\.[a-z]{2,}$|^[\w+/=]{27,}$/;

/** One address in every row is what a table is about, as the token is in a list of its transfers. */
const isRepeated = ({ sample }: Column) =>
  sample.length > 1 && sample.every((cell) => cell === sample[0]);

/** Whether another column of addresses could be meant as well as the chosen one. */
export function isRival(other: Column, chosen: Column, kind: ListKind): boolean {
  const role = roleOf(other.meaning);
  if (role === (kind === "token" ? "holder" : "token")) return false;
  if (!other.sample.some(namesAccount)) return false;
  const isPlain = roleOf(chosen.meaning) === "address";
  return !isPlain || hintsAt(other.meaning, kind) || isRepeated(chosen);
}

/**
 * Whether a column that has the right heading but no addresses only labels the chosen one. In
 * `token,address` the first column holds symbols, and in `user,address` it holds names.
 */
export function canPassOver(labels: Column, chosen: Column, kind: ListKind): boolean {
  const isPlain = roleOf(chosen.meaning) === "address";
  if (!isPlain && !namesOnly(labels.meaning, kind)) return true;
  const cells = labels.sample.filter(Boolean);
  const isStandIn = (cell: string) => STAND_IN.test(cell) || meantAsAddress(cell);
  return !isRepeated(chosen) && (kind === "token" || !cells.every(isStandIn));
}
