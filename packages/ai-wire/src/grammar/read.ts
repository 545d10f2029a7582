import { childOf, type Resolver, type Schema, type Variant } from "../schema/variants.js";
import type { Fields, Node } from "./parse.js";
import { expectedOneOf, Mismatch, readScalar } from "./readScalar.js";
import { excerpt, MalformedCall, toJson } from "./text.js";

function fits({ kind }: Node, { type }: Variant): boolean {
  if (type === "object") return kind === "object" || kind === "path";
  return type === "array" ? kind === "list" || kind === "path" : kind === "scalar";
}

function describe(node: Node): string {
  if (node.kind !== "scalar") return node.kind === "list" ? "a list" : "an object";
  return node.style === "quoted" ? toJson(excerpt(node.text)) : excerpt(node.text);
}

/** Gives the tree its types, by the tool's schema. Bounds and patterns are left to the SDK. */
export function readArguments(root: Node, rootSchema: Schema, resolve: Resolver): unknown {
  // Without this, nested unions would read a node once for every combination of their branches.
  const readings = [new Map<Node, Map<Schema, unknown>>(), new Map<Node, Map<Schema, unknown>>()];

  function read(node: Node, schema: Schema, literally: boolean): unknown {
    if (node.kind === "scalar") return choose(node, resolve(schema), literally);
    const byNode = readings[Number(literally)] as Map<Node, Map<Schema, unknown>>;
    const bySchema = byNode.get(node) ?? new Map<Schema, unknown>();
    byNode.set(node, bySchema);
    if (!bySchema.has(schema)) bySchema.set(schema, choose(node, resolve(schema), literally));
    return bySchema.get(schema);
  }

  function choose(node: Node, variants: readonly Variant[], literally: boolean): unknown {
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
    if (mismatches.length < 2) return mismatches[0] ?? expectedOneOf(variants, describe(node));
    return new Mismatch(
      `no alternative fits (${excerpt(mismatches.map(explain).join("; "), 400)})`,
    );
  }

  function readAs(node: Node, variant: Variant, literally: boolean): unknown {
    if (node.kind === "scalar") return readScalar(node, variant, literally);
    if (node.kind === "list") return readList(node.items, variant, literally);
    if (variant.type === "object") return readObject(node, variant, literally);
    const items = Array.from(node.entries, (_, index) => node.entries.get(`${index}`));
    if (items.includes(undefined)) return new Mismatch("expected the indexes 0, 1, 2… with no gap");
    return readList(items as Node[], variant, literally);
  }

  function readList(items: readonly Node[], variant: Variant, literally: boolean): unknown {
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
      const value = schema === false ? new Mismatch("no such key") : read(node, schema, literally);
      if (value instanceof Mismatch) return value.under(key);
      values.set(key, value);
    }
    for (const key of variant.required) {
      if (values.has(key)) continue;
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

  const value = read(root, rootSchema, false);
  if (value instanceof Mismatch) throw new MalformedCall(explain(value));
  return value;
}

function explain({ path, problem }: Mismatch): string {
  return path.length > 0 ? `${excerpt(path.join("."), 200)}: ${problem}` : problem;
}
