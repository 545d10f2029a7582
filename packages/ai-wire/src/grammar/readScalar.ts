import type { Variant } from "../schema/variants.js";
import { isLiteral, isNumeral, readExactly } from "./numbers.js";
import type { Scalar } from "./parse.js";
import { excerpt, toJson } from "./text.js";

/** Returned, not thrown: trying the branches of a union makes many of them. */
export class Mismatch {
  constructor(
    readonly problem: string,
    readonly path: readonly (string | number)[] = [],
  ) {}

  under(key: string | number): Mismatch {
    return new Mismatch(this.problem, [key, ...this.path]);
  }
}

export function expectedOneOf(variants: readonly Variant[], found: string): Mismatch {
  const names = variants.flatMap(({ type, values }) => values?.map(toJson) ?? type);
  return new Mismatch(`expected ${[...new Set(names)].join(" or ") || "nothing"}, got ${found}`);
}

function convert({ text, style }: Scalar, { type }: Variant, literally: boolean): unknown {
  const looksLikeString = style === "quoted" || !isLiteral(text);
  if (literally && looksLikeString !== (type === "string")) return undefined;
  if (type === "string") return style === "json" && !isNumeral(text) ? undefined : text;
  if (type === "null") return text === "null" ? null : undefined;
  if (type === "boolean") return text === "true" || text === "false" ? text === "true" : undefined;
  if (!isNumeral(text)) return undefined;

  const value = readExactly(text);
  if (value === undefined || (type === "integer" && Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
    return new Mismatch(`${excerpt(text)} does not fit in a number without loss`);
  }
  return type === "number" || Number.isInteger(value) ? value : undefined;
}

/**
 * Reads a scalar as one variant. Taken `literally`, `123` is only a number and `"123"` only a
 * string. Otherwise the variant decides, so long as nothing is lost. `undefined` is a wrong type.
 */
export function readScalar(node: Scalar, variant: Variant, literally: boolean): unknown {
  const value = convert(node, variant, literally);
  return value instanceof Mismatch || (variant.values?.includes(value) ?? true) ? value : undefined;
}
