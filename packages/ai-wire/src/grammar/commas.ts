import type { Token } from "./CallLexer.js";
import { Mismatch } from "./Mismatch.js";

/** A comma of a list, with the tokens on either side. */
export type Comma = readonly [before: Token, comma: Token, after: Token];

/**
 * How likely a comma is to stand inside a number, as in `[1,000, 2,500]`.
 *
 * - `"likely"`: it stands tight between digits, though the list has a space after another comma.
 * - `"possible"`: exactly three digits follow. `[1,500]` is two numbers in JSON, but two strings would
 *   have had quotes.
 */
export type Doubt = "likely" | "possible" | undefined;

export function startsLikeThousands(text: string): boolean {
  return /^\d{3}(?!\d)/.test(text);
}

/** The doubt about each comma of one list. */
export function doubtCommas(body: string, commas: readonly Comma[], isJson: boolean): Doubt[] {
  const hasSpacedComma = !isJson && commas.some(([, comma, after]) => after.start > comma.end);
  return commas.map(([before, , after]) => {
    const isInDigits = /^\d,\d$/.test(body.slice(before.end - 1, after.start + 1));
    if (!isInDigits) return undefined;
    if (hasSpacedComma) return "likely";
    return startsLikeThousands(body.slice(after.start, after.end)) ? "possible" : undefined;
  });
}

/** Refuses the values of a list if one of its commas may have cut a number in two. */
export function checkCommas(values: unknown[], doubts: readonly Doubt[]): unknown[] | Mismatch {
  const isSplit = (doubt: Doubt, index: number) =>
    doubt === "likely" || (doubt === "possible" && typeof values[index + 1] === "string");
  if (!doubts.some(isSplit)) return values;
  const advice = "quote each string, drop commas inside numbers, and put a space after the others";
  return new Mismatch(`a comma may be part of a number; ${advice}`, [], true);
}
