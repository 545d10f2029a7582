import type { Variant } from "../schema/variants.js";
import { Mismatch } from "./Mismatch.js";
import { isLiteral, isNumeral, readExactly } from "./numbers.js";
import type { Scalar } from "./parse.js";
import { excerpt } from "./text.js";

function convert({ text, style }: Scalar, { type }: Variant, literally: boolean): unknown {
  const looksLikeString = style === "quoted" || !isLiteral(text);
  if (literally && looksLikeString !== (type === "string")) return undefined;
  if (type === "string") return style === "json" && !isNumeral(text) ? undefined : text;
  if (type === "null") return text === "null" ? null : undefined;
  if (type === "boolean") return text === "true" || text === "false" ? text === "true" : undefined;
  if (!isNumeral(text)) return undefined;

  const value = readExactly(text);
  if (value === undefined || (type === "integer" && Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
    return new Mismatch(`${excerpt(text)} does not fit in a number without loss`, [], true);
  }
  return type === "number" || Number.isInteger(value) ? value : undefined;
}

/**
 * Reads a scalar as one variant, or returns `undefined` if its type is wrong. With `literally`, `123`
 * is only a number and `"123"` only a string. Otherwise either is converted, if no digit is lost.
 */
export function readScalar(node: Scalar, variant: Variant, literally: boolean): unknown {
  const value = convert(node, variant, literally);
  return value instanceof Mismatch || (variant.values?.includes(value) ?? true) ? value : undefined;
}
