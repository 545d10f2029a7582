// The SDK validates a call with the tool's own schema after we have read it. That schema can accept
// what its JSON form forbids, as Zod's `.catch` does, so some checks must be left to it.

import type { Schema } from "../jsonSchema.js";
import type { Resolver } from "./resolver.js";

/**
 * Whether the SDK will validate the input. A middleware sees only the JSON Schema, but libraries
 * such as Zod put `$schema` in it. A hand-written schema usually has no validator, and needs our checks.
 */
export function hasValidator(root: Schema): boolean {
  return typeof root === "object" && "$schema" in root;
}

/** Whether a wrong or missing value may be replaced. In JSON Schema, `.catch` shows as `default`. */
export function hasFallback(schema: Schema): boolean {
  if (typeof schema !== "object") return false;
  return "default" in schema || (schema.anyOf?.some(hasFallback) ?? false);
}

/** Whether the schema lists several values. A single one usually tells a union's branches apart. */
export function isEnum(schema: Schema, resolve: Resolver): boolean {
  return resolve(schema).flatMap(({ values }) => values ?? []).length > 1;
}
