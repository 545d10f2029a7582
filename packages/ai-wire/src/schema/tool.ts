import { UnsupportedSchemaError } from "../errors.js";
import type { Schema } from "../jsonSchema.js";
import type { Settings } from "../options.js";
import { toPlain } from "../plain.js";
import type { FunctionTool } from "../sdk.js";
import { createResolver, type Resolver } from "./resolver.js";

/** How a call is written: as pairs, as pairs whose paths may hold indexes, or as JSON. */
export type Form = "pairs" | "flattened" | "json";

export interface Tool extends FunctionTool {
  readonly resolve: Resolver;
  readonly form: Form;
}

export type Tools = ReadonlyMap<string, Tool>;

type Path = readonly string[];

/** A schema that nests this deep is taken to be recursive. */
const DEEPEST = 16;

/**
 * The path to the first part of `schema` that pairs cannot express. They express scalars, lists of
 * those at any depth, and objects with named fields, but no choice between two lists or objects.
 */
export function findComplex(
  resolve: Resolver,
  root: Schema,
  rootPath: Path = [],
): Path | undefined {
  // Shared definitions are reached by exponentially many paths, and need only one look.
  const simple = { inList: new Set<Schema>(), outside: new Set<Schema>() };

  function visit(schema: Schema, path: Path, listDepth: number): Path | undefined {
    const known = listDepth > 0 ? simple.inList : simple.outside;
    const found = known.has(schema) ? undefined : inspect(schema, path, listDepth);
    if (!found) known.add(schema);
    return found;
  }

  function inspect(schema: Schema, path: Path, listDepth: number): Path | undefined {
    const nested = resolve(schema).filter(({ type }) => type === "array" || type === "object");
    const [only] = nested;
    if (resolve.isPartial(schema)) return path;
    if (!only) return undefined;
    if (nested.length > 1 || path.length + listDepth >= DEEPEST) return path;

    if (only.type === "array") {
      const items = [...only.items, only.rest ?? only.items.length === 0];
      return items.some((item) => visit(item, path, listDepth + 1)) ? path : undefined;
    }
    const takesAnyKey = only.rest ?? (only.fields.size === 0 && path.length > 0);
    if (listDepth > 0 || takesAnyKey) return path;
    for (const [key, field] of only.fields) {
      const found = visit(field, [...path, key], 0);
      if (found) return found;
    }
    return undefined;
  }

  return visit(root, rootPath, 0);
}

export function prepareTool(tool: FunctionTool, { syntax, fallbackToJson }: Settings): Tool {
  // Copying the schema refuses one that is too deep for the functions that walk it.
  const inputSchema = asObjectSchema(toPlain(tool.inputSchema) as Schema);
  const resolve = createResolver(inputSchema);
  const prepared = (form: Form) => ({ ...tool, inputSchema, resolve, form });
  if (syntax === "json") return prepared("json");
  const complex = findComplex(resolve, inputSchema);
  if (!complex) return prepared("pairs");
  if (fallbackToJson === "error") throw new UnsupportedSchemaError(tool.name, complex.join("."));
  return prepared(fallbackToJson === "force" ? "flattened" : "json");
}

/** A tool's input is an object, even where its schema does not say so. */
function asObjectSchema(schema: Schema): Schema {
  if (typeof schema !== "object") return { type: "object" };
  const stated = schema.type ?? schema.$ref ?? schema.anyOf ?? schema.oneOf ?? schema.allOf;
  return stated ? schema : { ...schema, type: "object" };
}
