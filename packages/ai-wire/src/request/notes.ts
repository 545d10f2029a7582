import { toJson } from "../grammar/text.js";
import type { Keywords } from "../jsonSchema.js";

/** Keywords that a model needs to get a value right, each with the words that introduce it. */
const LABELS = {
  format: "",
  pattern: "matches ",
  minimum: ">=",
  exclusiveMinimum: ">",
  maximum: "<=",
  exclusiveMaximum: "<",
  multipleOf: "multiple of ",
  minLength: "length>=",
  maxLength: "length<=",
  minItems: "items>=",
  maxItems: "items<=",
};

export function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

/** A schema's description, bounds and default, in parentheses after a space; or nothing. */
export function writeNotes(schema: Keywords): string {
  const notes = typeof schema.description === "string" ? [schema.description] : [];
  for (const [keyword, label] of Object.entries(LABELS)) {
    const value = schema[keyword];
    // Zod gives every integer the safe range, and every format its long pattern.
    const isImplied =
      keyword === "pattern" ? schema.format : Math.abs(Number(value)) === Number.MAX_SAFE_INTEGER;
    if (value !== undefined && !isImplied) notes.push(`${label}${value}`);
  }
  if (schema.uniqueItems) notes.push("unique");
  if (schema.default !== undefined) notes.push(`default ${toJson(schema.default)}`);
  return notes.length > 0 ? ` (${oneLine(notes.join(", "))})` : "";
}
