import type { Schema } from "../jsonSchema.js";
import type { Resolver } from "../schema/resolver.js";
import type { Form } from "../schema/tool.js";
import { childOf, hasType } from "../schema/variants.js";
import { CLOSE_TAG, OPEN_TAG } from "./CallLexer.js";
import { startsLikeThousands } from "./commas.js";
import { isLiteral, writeNumber } from "./numbers.js";
import { toJson, writeKey } from "./text.js";

interface Target {
  readonly name: string;
  readonly inputSchema: Schema;
  readonly resolve: Resolver;
  readonly form: Form;
}

const BARE = /^(?!')[^\s\p{C}"\\<,[\]{}]+$/u;

const isObject = (value: unknown): value is object => hasType(value, "object");
const holdsObject = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(holdsObject) : isObject(value);

function writeJson(value: unknown): string {
  if (typeof value === "number") return writeNumber(value);
  if (Array.isArray(value)) return `[${value.map(writeJson).join(",")}]`;
  if (!isObject(value)) return toJson(value);
  const entries = Object.entries(value).map(([key, item]) => `${toJson(key)}:${writeJson(item)}`);
  return `{${entries.join(",")}}`;
}

export function writeName(name: string): string {
  return BARE.test(name) ? name : toJson(name);
}

/** Writes a call that reads back as the same input. */
export function writeCall({ name, inputSchema, resolve, form }: Target, input: unknown): string {
  /** The variant of a list or an object, where the schema leaves no choice. */
  function soleVariant(schema: Schema) {
    const nested = resolve(schema).filter(({ type }) => type === "array" || type === "object");
    return nested.length === 1 ? nested[0] : undefined;
  }

  function child(schema: Schema, key: string | number): Schema {
    const variant = soleVariant(schema);
    return variant ? childOf(variant, key) : true;
  }

  function inline(value: unknown, schema: Schema): string {
    if (Array.isArray(value)) {
      const items = value.map((item, index) =>
        typeof item === "string" && startsLikeThousands(item)
          ? toJson(item)
          : inline(item, child(schema, index)),
      );
      return `[${items.join(",")}]`;
    }
    if (typeof value !== "string" || !BARE.test(value)) return writeJson(value);
    const isAmbiguous = isLiteral(value) && resolve(schema).some(({ type }) => type !== "string");
    return isAmbiguous ? toJson(value) : value;
  }

  function pairs(value: unknown, schema: Schema, path: readonly string[]): string[] {
    let entries: [string | number, unknown][] = isObject(value) ? Object.entries(value) : [];
    if (Array.isArray(value) && holdsObject(value) && soleVariant(schema)?.type === "array") {
      entries = [...value.entries()];
    }
    if (entries.length === 0 && path.length > 0) {
      return [`${path.join(".")}=${inline(value, schema)}`];
    }
    return entries.flatMap(([key, item]) =>
      pairs(item, child(schema, key), [...path, writeKey(`${key}`)]),
    );
  }

  // An input that was not recorded has been validated, and may hold dates, bytes or bigints.
  const plain: unknown = JSON.parse(toJson(input ?? {}));
  const body =
    form === "json" || !isObject(plain) ? [writeJson(plain)] : pairs(plain, inputSchema, []);
  return OPEN_TAG + [writeName(name), ...body].join(" ") + CLOSE_TAG;
}
