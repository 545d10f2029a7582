import type { Keywords, Schema } from "../jsonSchema.js";
import { follow, ownVariants, type Variant } from "./variants.js";

export interface Resolver {
  (schema: Schema): readonly Variant[];
  /** Whether a combinator of the schema was past a limit, and was left to the tool's own validator. */
  isPartial(schema: Schema): boolean;
}

/** Each union under `allOf` multiplies the variants, so twenty short ones would make a million. */
const MAX_VARIANTS = 1024;
/** How far references and combinators are followed into each other. */
const MAX_NESTING = 64;

function intersect(a: Variant, b: Variant): Variant[] {
  const types = `${a.type} ${b.type}`;
  if (a.type !== b.type && types !== "integer number" && types !== "number integer") return [];
  const values = a.values?.filter((value) => b.values?.includes(value) ?? true) ?? b.values;
  if (values?.length === 0) return [];
  const fields = new Map(a.fields);
  for (const [key, schema] of b.fields) {
    const other = fields.get(key);
    fields.set(key, other === undefined ? schema : { allOf: [other, schema] });
  }
  return [
    {
      type: a.type === "number" ? b.type : a.type,
      values,
      fields,
      required: [...new Set([...a.required, ...b.required])],
      items: a.items.length > 0 ? a.items : b.items,
      rest: a.rest ?? b.rest,
    },
  ];
}

/** The variants that both lists admit, unless there are too many. */
function intersectAll(all: readonly Variant[], next: readonly Variant[]): Variant[] | undefined {
  const both: Variant[] = [];
  for (const b of next) {
    for (const a of all) both.push(...intersect(a, b));
    if (both.length > MAX_VARIANTS) return undefined;
  }
  return both;
}

/** Resolves the schemas inside `root` on demand, so that recursive ones need no special care. */
export function createResolver(root: Schema): Resolver {
  const known = new Map<Schema, readonly Variant[]>();
  const partial = new Set<Schema>();

  function expand(schema: Keywords, depth: number): readonly Variant[] {
    const unions = [
      ...(schema.$ref === undefined ? [] : [[follow(root, schema.$ref)]]),
      ...(schema.allOf ?? []).map((clause) => [clause]),
      ...[schema.anyOf, schema.oneOf].filter((union) => union !== undefined),
    ];
    let variants = ownVariants(schema);
    for (const branches of unions) {
      const admitted = () => branches.flatMap((branch) => resolve(branch, depth + 1));
      const narrowed = depth < MAX_NESTING ? intersectAll(variants, admitted()) : undefined;
      if (!narrowed || branches.some((branch) => partial.has(branch))) partial.add(schema);
      variants = narrowed ?? variants;
    }
    return variants;
  }

  function resolve(schema: Schema, depth: number): readonly Variant[] {
    if (!known.has(schema)) {
      // Set first, so that a schema that refers straight to itself ends.
      known.set(schema, []);
      if (schema !== false) known.set(schema, expand(schema === true ? {} : schema, depth));
    }
    return known.get(schema) as readonly Variant[];
  }

  return Object.assign((schema: Schema) => resolve(schema, 0), {
    isPartial: (schema: Schema) => partial.has(schema),
  });
}
