// The type names of EIP-712.
import { AbiDefinitionError } from "@ethin/abi";
import { describeValue } from "@ethin/primitives/Errors";
import type { TypedDataTypes } from "./types.js";

export type StructFields = TypedDataTypes[string];

export const DOMAIN = "EIP712Domain";

/** EIP-712 has no aliases such as `uint`, and libraries that allow them hash them differently. */
const ELEMENTARY = /^(?:address|bool|string|bytes(?:[12]?[1-9]|[123]0|3[12])?|u?int([1-9]\d*))$/;

/** Splits `T[2][3]` into `T[2]` and `3`. The length of a dynamic array is empty. */
export function splitArray(type: string): { element: string; length: string } | undefined {
  const [, element, length = ""] = /^(.+)\[(0|[1-9]\d*)?\]$/.exec(type) ?? [];
  return element ? { element, length } : undefined;
}

export function isElementary(type: string): boolean {
  const match = ELEMENTARY.exec(type);
  const bits = Number(match?.[1] ?? 8);
  return !!match && bits % 8 === 0 && bits <= 256;
}

/** A struct and all that it refers to, itself first. It throws if one is missing or malformed. */
export function collectStructs(types: TypedDataTypes, root: string): Map<string, StructFields> {
  const structs = new Map([[root, fieldsOf(types, root, "primaryType")]]);
  // A map visits what is added while it is iterated.
  for (const [struct, fields] of structs) {
    for (const { name, type } of fields) {
      const base = /^([^[]+)(?:\[(?:0|[1-9]\d*)?\])*$/.exec(type)?.[1] ?? type;
      if (isElementary(base) || structs.has(base)) continue;
      structs.set(base, fieldsOf(types, base, `types.${struct}.${name}`));
    }
  }
  return structs;
}

function fieldsOf(types: TypedDataTypes, struct: string, path: string): StructFields {
  const isName = /^[^\s(),[\]]+$/.test(struct) && !isElementary(struct);
  if (!isName || !Object.hasOwn(Object(types), struct)) {
    const expected = "a struct in types, or for a field a full Solidity type such as uint256";
    throw new AbiDefinitionError({ path, expected, received: describeValue(struct) });
  }
  const fields = types[struct] as StructFields;
  const isField = (field: StructFields[number]) =>
    typeof field?.name === "string" && typeof field.type === "string";
  const isList = Array.isArray(fields) && fields.every(isField);
  if (isList && new Set(fields.map(({ name }) => name)).size === fields.length) {
    return fields.map(({ name, type }) => ({ name, type }));
  }
  const expected = "a list of { name, type } with distinct names";
  const received = describeValue(fields);
  throw new AbiDefinitionError({ path: `types.${struct}`, expected, received });
}

/** The struct, then those that it refers to in order of their names. */
export function encodeType(types: TypedDataTypes, root: string): string {
  const structs = collectStructs(types, root);
  const [, ...others] = structs.keys();
  const declare = (struct: string) =>
    `${struct}(${(structs.get(struct) as StructFields).map(({ name, type }) => `${type} ${name}`).join()})`;
  return [root, ...others.sort()].map(declare).join("");
}
