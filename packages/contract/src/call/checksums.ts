import type { Parameter } from "@ethin/abi";
import * as Address from "@ethin/primitives/Address";
import { type ContractCall, type EncodedCall, encodeCall } from "@ethin/query/call";

/** Encodes a call that can move funds. Every address given as text must pass its checksum. */
export function encodeChecked(call: ContractCall): EncodedCall {
  const { address, args = [] } = call;
  const encoded = encodeCall(
    typeof address === "string" ? { ...call, address: Address.parse(address) } : call,
  );
  checkAddresses(encoded.item.inputs, args);
  return encoded;
}

/** Checks every address given as text. The values must have been encoded, which checks their shape. */
export function checkAddresses(members: readonly Parameter[] = [], values: unknown): void {
  for (const [i, member] of members.entries()) {
    const key = Array.isArray(values) ? i : (member.name as string);
    check(member.type, member, (values as Record<string, unknown>)[key]);
  }
}

function check(type: string, parameter: Parameter, value: unknown): void {
  if (!/^(address|tuple)/.test(type)) return;
  if (type.endsWith("]")) {
    const element = type.slice(0, type.lastIndexOf("["));
    for (const each of value as unknown[]) check(element, parameter, each);
  } else if (type === "tuple") checkAddresses(parameter.components, value);
  else if (typeof value === "string") Address.parse(value);
}
