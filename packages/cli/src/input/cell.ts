// What the text of one cell is: an address in one of its spellings, a damaged one, or neither.
import * as Address from "@ethin/primitives/Address";
import { InputError } from "../errors.js";
import { hideKeys, hideSecrets } from "../secrets.js";
import type { ListKind } from "./types.js";

/** The usual stand-in for a chain's own coin in token lists. */
export const NATIVE = "0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE";

const USUAL = /^0x[\da-fA-F]{40}$/;

/**
 * Forty decimal digits without `0x` are an amount, unless they start with a zero. With `0x`, an
 * address counts even straight after an amount, as where two files were joined without a line end.
 */
const ANYWHERE = /(?:0x|\\x|(?<![\da-z])(?![1-9]\d{39}))[\da-f]{40}(?![\da-z])/gi;

/**
 * An address with what people put around it: a bullet or a number, a chain's prefix (EIP-3770,
 * CAIP-10), PostgreSQL's `\x` or nothing in place of `0x`, and an amount or a label after it.
 */
const SPELLED =
  /^(?:[-*•] +|\d{1,9}[.):]?\s+)?["'`]?((?:[a-z][\w-]*:)(?:\d+:)?)?(?:0x|\\{1,2}x)?([\da-f]{40})(?:["'`]?[,;]?$|["'`]?[\s=:])/i;

const ENS_NAME = /^[^\s@/]+\.eth(?:$|[\s=])/i;

/** Too short or long, mistyped, shortened for display, or turned into a number by a spreadsheet. */
const DAMAGED = /^(?:0x|\\x)(?:[\da-f]*$|\S{20}|[\da-f]+(?:…|\.\.))|[\da-f]{20}|^[\d.,]+e\+\d+$/i;

/** How many well-formed addresses stand anywhere in the text. */
export const countAddresses = (text: string): number =>
  text.length < 40 ? 0 : (text.match(ANYWHERE)?.length ?? 0);

export const holdsAddress = (text: string): boolean => countAddresses(text) > 0;

/** Whether the cell is an address, as opposed to a sentence or a link that mentions one. */
export const isAddress = (cell: string): boolean => holdsAddress(cell) && SPELLED.test(cell);

export const isNative = (cell: string, kind: ListKind): boolean =>
  kind === "token" && cell.length === 6 && cell.toLowerCase() === "native";

/** Whether the cell stands for an account, even if by a name that cannot be read. */
export const namesAccount = (cell: string): boolean => isAddress(cell) || ENS_NAME.test(cell);

/** Whether the cell was meant as an address, however damaged. Such a cell is never a heading. */
export const meantAsAddress = (cell: string): boolean =>
  namesAccount(cell) || (DAMAGED.test(cell) && !holdsAddress(cell));

/** Whether the text starts a comment. A spreadsheet's `#N/A` or `#REF!` is a value that is missing. */
export const isComment = (text: string): boolean =>
  /^\s*#(?!N\/A\b|NAME\?|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|ERROR)!)/.test(text);

/** Drops invisible marks, and the `'…` or `="…"` that keep a spreadsheet from reading a number. */
export function clean(cell: string): string {
  if (USUAL.test(cell)) return cell;
  const visible = cell.replace(/\p{Cf}/gu, "").trim();
  return (/^(?:'|=?"|[“‘])(.*?)['"”’]?$/s.exec(visible)?.[1] ?? visible).trim();
}

/** Reads a cell's address, and tells `onPrefix` of a chain's prefix. Throws if there is not just one. */
export function toAddress(
  cell: string,
  kind: ListKind,
  onPrefix: (prefix: string) => void,
  checksCase = true,
) {
  const parse = (text: string) => Address.parse(checksCase ? text : text.toLowerCase());
  if (USUAL.test(cell)) return parse(cell);
  if (isNative(cell, kind)) return Address.from(NATIVE);
  if (!cell) throw new InputError("This entry has no address.");
  if (ENS_NAME.test(cell)) {
    throw new InputError(`ENS names are not read. Put the address in place of ${quote(cell)}.`);
  }
  if (countAddresses(cell) > 1) {
    throw new InputError("This entry holds several addresses. Give each a line of its own.");
  }
  const [, prefix, digits] = SPELLED.exec(cell) ?? [];
  if (!digits && hideKeys(cell) !== cell) {
    throw new InputError("This entry is no address. It may be a private key, so it is not shown.");
  }
  if (prefix) onPrefix(prefix);
  return parse(digits ? `0x${digits}` : cell);
}

/** A cell as messages show it. Keys are hidden first, since part of one would not be recognized. */
export function quote(cell: string): string {
  const text = hideSecrets(cell);
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text);
}
