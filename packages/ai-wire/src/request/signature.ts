import { toJson, writeKey } from "../grammar/text.js";
import { writeCall, writeName } from "../grammar/write.js";
import type { Keywords, Schema } from "../jsonSchema.js";
import { findComplex, type Tool } from "../schema/tool.js";
import { follow, ownVariants, type Variant } from "../schema/variants.js";
import { oneLine, writeNotes } from "./notes.js";

const hasOwnType = (schema: Keywords) =>
  ["type", "enum", "const", "properties", "items"].some((keyword) => keyword in schema);
const isPlain = (schema: Keywords) =>
  !(schema.$ref ?? schema.anyOf ?? schema.oneOf ?? schema.allOf);

/** Puts a type in parentheses, unless it is one name or one object, or a list of those. */
function group(type: string): string {
  return /^(\w+|\{.*\})(\[\])*$/.test(type) && !/[})\]][|&]/.test(type) ? type : `(${type})`;
}

/** One line: `getWeather: location:string, units?:"metric"|"imperial" — description`. */
export function writeSignature(tool: Tool): string {
  /** Referenced schemas get a name and one definition, which is how recursion is shown. */
  const names = new Map<string, string>();
  const followed = new Set<Schema>();

  function nameOf(reference: string): string {
    if (!names.has(reference)) {
      const name = /\w+$/.exec(reference)?.[0] ?? "Input";
      const isTaken = [...names.values()].includes(name);
      names.set(reference, isTaken ? `${name}_${names.size}` : name);
    }
    return names.get(reference) as string;
  }

  function typeOf(schema: Schema): string {
    if (typeof schema === "boolean") return schema ? "any" : "never";
    return bareTypeOf(schema) + writeNotes(schema);
  }

  function bareTypeOf(schema: Keywords): string {
    const parts = [
      hasOwnType(schema) ? ownVariants(schema).map(variantType).join("|") : undefined,
      schema.$ref === undefined ? undefined : nameOf(schema.$ref),
      schema.anyOf?.map(typeOf).join("|"),
      schema.oneOf?.map(typeOf).join("|"),
      ...(schema.allOf ?? []).map(typeOf),
    ].filter((part) => part !== undefined);
    return parts.length > 1 ? parts.map(group).join("&") : (parts[0] ?? "any");
  }

  function variantType(variant: Variant): string {
    const { type, values, fields, required, items, rest } = variant;
    if (values) return values.map(toJson).join("|");
    if (type === "array") {
      if (items.length === 0) return `${group(typeOf(rest ?? true))}[]`;
      return `[${[...items.map(typeOf), ...(rest ? [`...${group(typeOf(rest))}[]`] : [])].join(", ")}]`;
    }
    if (type !== "object") return type;
    if (fields.size === 0 && rest === undefined) return "object";
    const named = [...fields].map(([key, field]) =>
      entry(writeKey(key), required.includes(key), field),
    );
    return `{${[...named, ...(rest ? [`[key]:${typeOf(rest)}`] : [])].join(", ")}}`;
  }

  function entry(path: string, isRequired: boolean, schema: Schema): string {
    return `${path}${isRequired ? "" : "?"}:${typeOf(schema)}`;
  }

  /** Writes a nested field as dot paths, unless they would lose part of its type. */
  function flatten(path: string, isRequired: boolean, schema: Schema): string[] {
    const [only, other] = tool.resolve(schema);
    const whole = () => [entry(path, isRequired, schema)];
    if (!only || other || typeof schema === "boolean") return whole();
    // Following a reference is safe only where it is known not to recur.
    const isSimple = !findComplex(tool.resolve, schema, [path]);
    // Each reference is followed once, because shared definitions have exponentially many paths.
    if (!isPlain(schema) && (!isSimple || followed.has(schema))) return whole();
    followed.add(schema);

    const notes = writeNotes(schema);
    const heading = `${path}.*${isRequired ? "" : "?"}${notes}`;
    if (only.type === "array" && !isSimple && only.rest && only.items.length === 0) {
      return [...(notes || !isRequired ? [heading] : []), ...flatten(`${path}.N`, true, only.rest)];
    }
    const isLossless =
      only.fields.size > 0 && !only.rest && (isRequired || only.required.length === 0);
    if (only.type !== "object" || !isLossless) return whole();
    return [...(notes ? [heading] : []), ...fieldsOf(only, `${path}.`)];
  }

  function fieldsOf({ fields, required }: Variant, prefix: string): string[] {
    return [...fields].flatMap(([key, field]) =>
      flatten(prefix + writeKey(key), required.includes(key), field),
    );
  }

  function parameters(): string {
    const [only, other] = tool.resolve(tool.inputSchema);
    const whole = () => bareTypeOf(tool.inputSchema as Keywords);
    if (tool.form === "json") return `JSON ${whole()}`;
    if (only?.type !== "object" || other || only.rest) return whole();
    return fieldsOf(only, "").join(", ") || "(no arguments)";
  }

  let line = `${writeName(tool.name)}: ${parameters()}`;
  // A definition can name further schemas, which this loop then reaches too.
  for (const [reference, name] of names) {
    line += `; type ${name}=${typeOf(follow(tool.inputSchema, reference))}`;
  }
  const examples = (tool.inputExamples ?? []).map(({ input }) => `e.g. ${writeCall(tool, input)}`);
  const about = [oneLine(tool.description ?? ""), ...examples].filter(Boolean).join(" ");
  return about ? `${line} — ${about}` : line;
}
