import type { JsonType, Keywords, Schema } from "../jsonSchema.js";

/** One kind of value that a schema admits, with references and combinators resolved. */
export interface Variant {
  readonly type: JsonType;
  /** The only values allowed, where the schema lists them. */
  readonly values: readonly unknown[] | undefined;
  readonly fields: ReadonlyMap<string, Schema>;
  readonly required: readonly string[];
  /** The leading items of a tuple. */
  readonly items: readonly Schema[];
  /** The schema of every other field or item. Unstated, it admits anything. */
  readonly rest: Schema | undefined;
}

const ALL_TYPES: JsonType[] = ["null", "boolean", "number", "string", "array", "object"];

export function hasType(value: unknown, type: JsonType): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);
}

export function childOf(variant: Variant, key: string | number): Schema {
  const own = typeof key === "number" ? variant.items[key] : variant.fields.get(key);
  return own ?? variant.rest ?? true;
}

/** What a schema's own keywords admit, without `$ref` and the combinators. */
export function ownVariants(schema: Keywords): Variant[] {
  const listed = "const" in schema ? [schema.const] : schema.enum;
  const implied = schema.properties ? "object" : schema.items ? "array" : ALL_TYPES;
  const types = [schema.type ?? implied, schema.nullable && schema.type ? "null" : []].flat();
  const tuple = Array.isArray(schema.items) ? schema.items : undefined;
  const otherItems = tuple ? schema.additionalItems : (schema.items as Schema | undefined);
  const otherFields = schema.patternProperties ? true : schema.additionalProperties;
  return (types as JsonType[])
    .map((type) => ({
      type,
      values: listed?.filter((value) => hasType(value, type)),
      fields: new Map(Object.entries(schema.properties ?? {})),
      required: Array.isArray(schema.required) ? schema.required : [],
      items: tuple ?? schema.prefixItems ?? [],
      rest: type === "array" ? otherItems : otherFields,
    }))
    .filter(({ values }) => values?.length !== 0);
}

/** Schema generators often put a name into a reference as it stands, percent signs and all. */
function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Follows a JSON pointer into the tool's own schema. Any other reference admits anything. */
export function follow(root: Schema, reference: string): Schema {
  if (!/^#($|\/)/.test(reference)) return true;
  let target: unknown = root;
  for (const step of reference.split("/").slice(1)) {
    const key = percentDecode(step);
    target = Object(target)[key.replaceAll("~1", "/").replaceAll("~0", "~")];
  }
  return (target ?? true) as Schema;
}
