import type { Schema } from "../jsonSchema.js";
import type { Resolver } from "../schema/resolver.js";
import type { Tool } from "../schema/tool.js";
import { hasFallback, hasValidator, isEnum } from "../schema/validation.js";
import { childOf, type Variant } from "../schema/variants.js";
import { checkCommas } from "./commas.js";
import { expectedOneOf, explain, Mismatch } from "./Mismatch.js";
import type { Fields, Literal } from "./parse.js";
import { readScalar } from "./readScalar.js";
import { excerpt, MalformedCall } from "./text.js";

function fits({ kind }: Literal, { type }: Variant): boolean {
  if (type === "object") return kind === "object" || kind === "path";
  return type === "array" ? kind === "list" || kind === "path" : kind === "scalar";
}

/** Gives the tree its types, by the tool's schema. Bounds and patterns are left to the SDK. */
export function readArguments(
  root: Literal,
  { inputSchema: schema, resolve, strict }: Tool,
): unknown {
  let value = readTree(root, schema, resolve, false);
  // The strict reading goes first, because enums help to choose the branch of a union.
  if (value instanceof Mismatch && hasValidator(schema) && !strict)
    value = readTree(root, schema, resolve, true);
  if (value instanceof Mismatch) throw new MalformedCall(explain(value));
  return value;
}

/** If `isLenient`, a wrong enum or a value with a fallback is passed on for the SDK to validate. */
function readTree(
  root: Literal,
  rootSchema: Schema,
  resolve: Resolver,
  isLenient: boolean,
): unknown {
  // Without this cache, nested unions would read a node once for every combination of their branches.
  const readings = [
    new Map<Literal, Map<Schema, unknown>>(),
    new Map<Literal, Map<Schema, unknown>>(),
  ];

  function read(node: Literal, schema: Schema, literally: boolean): unknown {
    const value = readOnce(node, schema, literally);
    if (!isLenient || literally || !(value instanceof Mismatch) || value.isFinal) return value;
    if (!hasFallback(schema) && !isEnum(schema, resolve)) return value;
    const unlisted = resolve(schema).map((variant) => ({ ...variant, values: undefined }));
    const typed = node.kind === "scalar" ? choose(node, unlisted, false) : value;
    return typed instanceof Mismatch ? readOnce(node, true, false) : typed;
  }

  function readOnce(node: Literal, schema: Schema, literally: boolean): unknown {
    if (node.kind === "scalar") return choose(node, resolve(schema), literally);
    const byNode = readings[Number(literally)] as Map<Literal, Map<Schema, unknown>>;
    const bySchema = byNode.get(node) ?? new Map<Schema, unknown>();
    byNode.set(node, bySchema);
    if (!bySchema.has(schema)) bySchema.set(schema, choose(node, resolve(schema), literally));
    return bySchema.get(schema);
  }

  function choose(node: Literal, variants: readonly Variant[], literally: boolean): unknown {
    const candidates = variants.filter((variant) => fits(node, variant));
    // Where both are allowed, a.0=x is an object.
    if (node.kind === "path")
      candidates.sort((a, b) => Number(a.type === "array") - Number(b.type === "array"));
    if (node.kind !== "scalar" && node.source && candidates.length === 0 && !literally) {
      return choose({ kind: "scalar", text: node.source, style: "bare" }, variants, false);
    }
    // A branch that fits the text as written goes before one that has to reinterpret it.
    const passes = literally ? [true] : candidates.length > 1 ? [true, false] : [false];
    let mismatches: Mismatch[] = [];
    for (const pass of passes) {
      mismatches = [];
      for (const variant of candidates) {
        const value = readAs(node, variant, pass);
        if (value instanceof Mismatch) mismatches.push(value);
        else if (value !== undefined) return value;
      }
    }
    if (mismatches.length < 2) return mismatches[0] ?? expectedOneOf(variants, node);
    const problems = excerpt(mismatches.map(explain).join("; "), 400);
    const isFinal = mismatches.some((mismatch) => mismatch.isFinal);
    return new Mismatch(`no alternative fits (${problems})`, [], isFinal);
  }

  function readAs(node: Literal, variant: Variant, literally: boolean): unknown {
    if (node.kind === "scalar") return readScalar(node, variant, literally);
    if (node.kind === "list") {
      const values = readList(node.items, variant, literally);
      return values instanceof Mismatch ? values : checkCommas(values, node.doubts);
    }
    if (variant.type === "object") return readObject(node, variant, literally);
    const items = Array.from(node.entries, (_, index) => node.entries.get(`${index}`));
    if (items.includes(undefined)) return new Mismatch("expected the indexes 0, 1, 2… with no gap");
    return readList(items as Literal[], variant, literally);
  }

  function readList(items: readonly Literal[], variant: Variant, literally: boolean) {
    const values: unknown[] = [];
    for (const [index, item] of items.entries()) {
      const value = read(item, childOf(variant, index), literally);
      if (value instanceof Mismatch) return value.under(index);
      values.push(value);
    }
    return values;
  }

  function readObject({ entries }: Fields, variant: Variant, literally: boolean): unknown {
    const values = new Map<string, unknown>();
    for (const [key, node] of entries) {
      const schema = childOf(variant, key);
      const value =
        schema === false ? new Mismatch("no such key", [], true) : read(node, schema, literally);
      if (value instanceof Mismatch) return value.under(key);
      values.set(key, value);
    }
    for (const key of variant.required) {
      if (values.has(key) || (isLenient && hasFallback(childOf(variant, key)))) continue;
      // A signature shows only the fields of a required object, so all of them may be left out.
      if (literally || !mayBeEmpty(childOf(variant, key))) return new Mismatch("missing", [key]);
      values.set(key, {});
    }
    return Object.fromEntries(values);
  }

  function mayBeEmpty(schema: Schema): boolean {
    const [only, other] = resolve(schema);
    return !other && only?.type === "object" && only.fields.size > 0 && only.required.length === 0;
  }

  return read(root, rootSchema, false);
}
