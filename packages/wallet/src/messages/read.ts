// Checks what is to be signed, so that a wallet and a local key get the very same data.
import { decodeParameters, encodeParameters } from "@ethin/abi";
import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import * as Bytes from "@ethin/primitives/Bytes";
import { fold, type Root, toParts } from "@ethin/signing/internal/messages";
import type { DomainOptions, TypedData, WireTypedData } from "../typedData.js";
import { checkChain } from "../write/transaction.js";

/** Checks typed data against its types and the node's chain, and gives it as plain JSON. */
export async function readTypedData(
  provider: Eip1193Provider,
  typedData: TypedData & DomainOptions & Abortable,
): Promise<WireTypedData> {
  const { primaryType, signal } = typedData;
  const [first, second] = toParts(typedData);
  const [domain, message] = [toJson(first), second ? toJson(second) : {}];
  if (domain.chainId !== undefined && typedData.allowOtherChain !== true) {
    await checkChain(
      provider,
      BigInt(domain.chainId as string),
      { signal, keeps: false },
      "domain",
    );
  }
  return { domain, types: { ...first.types, ...second?.types }, primaryType, message };
}

function toJson(root: Root) {
  return fold<unknown>(root, {
    elementary: elementaryToJson,
    array: (elements) => elements,
    struct: (type, members) =>
      Object.fromEntries((root.types[type] ?? []).map(({ name }, i) => [name, members[i]])),
  }) as Record<string, unknown>;
}

/** The codec checks the value, and decoding gives it back in one form. */
function elementaryToJson(type: string, value: unknown, path: string): unknown {
  const parameters = [{ type, name: path }];
  const [checked] = decodeParameters(parameters, encodeParameters(parameters, [value]));
  if (Bytes.is(checked)) return Bytes.toHex(checked);
  if (typeof checked !== "bigint") return checked;
  return Number.isSafeInteger(Number(checked)) ? Number(checked) : `${checked}`;
}
