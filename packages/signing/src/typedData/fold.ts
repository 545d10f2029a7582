// The one walk over typed data. It checks the shape, and leaves what to make of it to a `Folder`.
import { AbiEncodingError } from "@ethin/abi";
import { describeValue } from "@ethin/primitives/Errors";
import { collectStructs, DOMAIN, isElementary, type StructFields, splitArray } from "./schema.js";
import type { TypedDataDomain, TypedDataTypes } from "./types.js";

/** Makes a result of each value, from the results of its parts. */
export interface Folder<Result> {
  elementary(type: string, value: unknown, path: string): Result;
  array(elements: Result[]): Result;
  struct(type: string, members: Result[]): Result;
}

/** A struct's value, with the checked types that it needs and no others. */
export interface Root {
  readonly types: TypedDataTypes;
  readonly type: string;
  readonly value: unknown;
  readonly path: string;
}

const DOMAIN_FIELDS: StructFields = [
  { name: "name", type: "string" },
  { name: "version", type: "string" },
  { name: "chainId", type: "uint256" },
  { name: "verifyingContract", type: "address" },
  { name: "salt", type: "bytes32" },
];

/** A message that contains itself would otherwise overflow the stack. */
const MAX_DEPTH = 128;

export function toRoot(all: TypedDataTypes, type: string, value: unknown, path: string): Root {
  return { types: Object.fromEntries(collectStructs(all, type)), type, value, path };
}

export function toDomainRoot(domain: TypedDataDomain, types: TypedDataTypes | undefined): Root {
  const values = asStruct(domain, DOMAIN, "domain");
  const implied = DOMAIN_FIELDS.filter(({ name }) => values[name] != null);
  const root = toRoot({ [DOMAIN]: implied, ...types }, DOMAIN, values, "domain");
  const signed = (root.types[DOMAIN] as StructFields).map(({ name }) => name);
  // A misspelt chainId would otherwise give a signature that holds on every chain.
  const stray = Object.keys(values).find((name) => values[name] != null && !signed.includes(name));
  if (stray) throw mismatch("domain", `only the fields of ${DOMAIN}`, stray);
  return root;
}

export function fold<Result>(root: Root, folder: Folder<Result>): Result {
  function visit(type: string, value: unknown, path: string, depth: number): Result {
    if (isElementary(type)) return folder.elementary(type, value, path);
    if (depth > MAX_DEPTH) throw mismatch(path, `at most ${MAX_DEPTH} levels`, value);
    const array = splitArray(type);
    if (array) {
      const fits = Array.isArray(value) && (!array.length || value.length === Number(array.length));
      if (!fits) throw mismatch(path, type, value);
      return folder.array(
        Array.from(value, (each, i) => visit(array.element, each, `${path}[${i}]`, depth + 1)),
      );
    }
    const values = asStruct(value, type, path);
    const members = (root.types[type] as StructFields).map((field) =>
      visit(field.type, values[field.name], `${path}.${field.name}`, depth + 1),
    );
    return folder.struct(type, members);
  }
  return visit(root.type, root.value, root.path, 0);
}

function asStruct(value: unknown, type: string, path: string): Record<string, unknown> {
  if (typeof value !== "object" || !value) throw mismatch(path, `an object for ${type}`, value);
  return value as Record<string, unknown>;
}

export const mismatch = (path: string, expected: string, value: unknown) =>
  new AbiEncodingError({ path, expected, received: describeValue(value) });
