// The hashes that EIP-191 and EIP-712 sign.
import { encodeParameters } from "@ethin/abi";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { hash, hashString } from "@ethin/primitives/Keccak256";
import type { TypedDataTypes, WireTypedData } from "../typedData.js";
import { collectStructs, DOMAIN, isElementary, type StructFields, splitArray } from "./schema.js";

export function hashMessage(message: Uint8Array): Hash {
  const prefix = Bytes.fromString(`\x19Ethereum Signed Message:\n${Bytes.size(message)}`);
  return hash(Bytes.concat(prefix, message));
}

export function hashTypedData({ domain, types, primaryType, message }: WireTypedData): Hash {
  const typeHashes = new Map<string, Hash>();

  /** The 32 bytes that stand for a value in the struct or the array that holds it. */
  function toWord(type: string, value: unknown): Uint8Array {
    if (type === "string") return hashString(value as string);
    if (type === "bytes") return hash(value as string);
    if (isElementary(type)) {
      return encodeParameters([type], [type.includes("int") ? BigInt(value as string) : value]);
    }
    const element = splitArray(type)?.element;
    if (element) {
      return hash(Bytes.concat((value as unknown[]).map((each) => toWord(element, each))));
    }
    const typeHash = typeHashes.get(type) ?? hashString(encodeType(types, type));
    typeHashes.set(type, typeHash);
    const members = (types[type] as StructFields).map((field) =>
      toWord(field.type, (value as Record<string, unknown>)[field.name]),
    );
    return hash(Bytes.concat(typeHash, members));
  }

  const content = primaryType === DOMAIN ? [] : toWord(primaryType, message);
  return hash(Bytes.concat("0x1901", toWord(DOMAIN, domain), content));
}

/** The struct, then those that it refers to in order of their names. */
function encodeType(types: TypedDataTypes, root: string): string {
  const [, ...others] = collectStructs(types, root).keys();
  const declare = (struct: string) =>
    `${struct}(${(types[struct] as StructFields).map(({ name, type }) => `${type} ${name}`).join()})`;
  return [root, ...others.sort()].map(declare).join("");
}
