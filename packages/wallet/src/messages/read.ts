// Checks what is to be signed, so that a wallet and a local key get the very same data.
import { AbiEncodingError, decodeParameters, encodeParameters } from "@ethin/abi";
import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import * as Bytes from "@ethin/primitives/Bytes";
import { describeValue, InvalidValueError } from "@ethin/primitives/Errors";
import type { SignableMessage, TypedData, TypedDataTypes, WireTypedData } from "../typedData.js";
import { checkChain } from "../write/transaction.js";
import { collectStructs, DOMAIN, isElementary, type StructFields, splitArray } from "./schema.js";

const DOMAIN_FIELDS: StructFields = [
  { name: "name", type: "string" },
  { name: "version", type: "string" },
  { name: "chainId", type: "uint256" },
  { name: "verifyingContract", type: "address" },
  { name: "salt", type: "bytes32" },
];

/** A message that contains itself would otherwise overflow the stack. */
const MAX_DEPTH = 128;

type StructData = Record<string, unknown>;

export function readMessage(message: SignableMessage): Uint8Array {
  if (typeof message === "string") return Bytes.fromString(message);
  const raw = Bytes.is(message) ? message : Object(message).raw;
  if (raw !== undefined) return Bytes.from(raw);
  throw new InvalidValueError(message, "a message: text, bytes or { raw }");
}

/** Checks typed data against its types and the node's chain, and gives it as plain JSON. */
export async function readTypedData(
  provider: Eip1193Provider,
  { domain: given, types: structs, primaryType, message, signal }: TypedData & Abortable,
): Promise<WireTypedData> {
  const fields = { ...given } as StructData;
  const all = { [DOMAIN]: DOMAIN_FIELDS.filter(({ name }) => fields[name] != null), ...structs };
  const types = Object.fromEntries([
    ...collectStructs(all, DOMAIN),
    ...collectStructs(all, primaryType),
  ]);
  const domain = toJson(types, DOMAIN, fields, "domain") as StructData;
  // A misspelt chainId would otherwise give a signature that holds on every chain.
  const stray = Object.keys(fields).find((name) => fields[name] != null && !(name in domain));
  if (stray) throw mismatch("domain", `only the fields of ${DOMAIN}`, stray);
  const content = primaryType === DOMAIN ? {} : toJson(types, primaryType, message, "message");

  if (domain.chainId !== undefined) {
    await checkChain(provider, BigInt(domain.chainId as string), { signal }, "domain");
  }
  return { domain, types, primaryType, message: content as StructData };
}

function toJson(
  types: TypedDataTypes,
  type: string,
  value: unknown,
  path: string,
  depth = 0,
): unknown {
  if (isElementary(type)) return elementaryToJson(type, value, path);
  if (depth > MAX_DEPTH) throw mismatch(path, `at most ${MAX_DEPTH} levels`, value);
  const array = splitArray(type);
  if (array) {
    const fits = Array.isArray(value) && (!array.length || value.length === Number(array.length));
    if (!fits) throw mismatch(path, type, value);
    return Array.from(value, (each, i) =>
      toJson(types, array.element, each, `${path}[${i}]`, depth + 1),
    );
  }
  if (typeof value !== "object" || !value) throw mismatch(path, `an object for ${type}`, value);
  return Object.fromEntries(
    (types[type] as StructFields).map(({ name, type }) => [
      name,
      toJson(types, type, (value as StructData)[name], `${path}.${name}`, depth + 1),
    ]),
  );
}

/** The codec checks the value, and decoding gives it back in one form. */
function elementaryToJson(type: string, value: unknown, path: string): unknown {
  const parameters = [{ type, name: path }];
  const [checked] = decodeParameters(parameters, encodeParameters(parameters, [value]));
  if (Bytes.is(checked)) return Bytes.toHex(checked);
  if (typeof checked !== "bigint") return checked;
  return Number.isSafeInteger(Number(checked)) ? Number(checked) : `${checked}`;
}

const mismatch = (path: string, expected: string, value: unknown) =>
  new AbiEncodingError({ path, expected, received: describeValue(value) });
