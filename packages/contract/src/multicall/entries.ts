import {
  type ContractCall,
  ContractCallError,
  type EncodedCall,
  encodeCall,
  mayWrite,
  refuseOwnOptions,
} from "@ethin/call";
import type { RawCall } from "@ethin/engine";
import * as Address from "@ethin/primitives/Address";
import { withoutChecksum } from "@ethin/primitives/internal/checksum";

export interface CallEntry extends EncodedCall, Pick<RawCall, "writes"> {
  readonly call: ContractCall;
}

/** What has been encoded so far. A grid repeats each address and each argument many times. */
export interface Encoded {
  /** The addresses whose checksums are right. */
  readonly checked: Set<string>;
  readonly targets: Map<unknown, Address.Address>;
  readonly byArgument: Map<unknown, [abi: unknown, functionName: string, EncodedCall]>;
}

export const nothingEncoded = (checked = new Set<string>()): Encoded => ({
  checked,
  targets: new Map(),
  byArgument: new Map(),
});

function targetOf({ address }: ContractCall, { targets, checked }: Encoded): Address.Address {
  const known = targets.get(address);
  // A generator may give the same array again, with other bytes in it.
  if (known && (typeof address === "string" || Address.equals(known, address))) return known;
  const target = Address.from(checked.has(address as string) ? withoutChecksum(address) : address);
  if (typeof address === "string") checked.add(address);
  targets.set(address, target);
  return target;
}

function encode(call: ContractCall, target: Address.Address, encoded: Encoded): EncodedCall {
  const { abi, functionName, args } = call;
  const { byArgument, checked } = encoded;
  const hasOneText = Array.isArray(args) && args.length === 1 && typeof args[0] === "string";
  if (!hasOneText) return encodeCall(call, target, checked);
  const known = byArgument.get(args[0]);
  if (known && known[0] === abi && known[1] === functionName) return known[2];
  const fresh = encodeCall(call, target, checked);
  byArgument.set(args[0], [abi, functionName, fresh]);
  return fresh;
}

/** Encodes a call, or gives its error. */
export function toEntry(call: ContractCall, encoded: Encoded): CallEntry | ContractCallError {
  try {
    refuseOwnOptions(call);
    const target = targetOf(call, encoded);
    const { item, callData } = encode(call, target, encoded);
    return { call, item, target, callData, writes: mayWrite(item) };
  } catch (cause) {
    return new ContractCallError(call ?? {}, cause);
  }
}
