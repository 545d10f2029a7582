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

/**
 * Gives a function that encodes a call, or gives its error. A grid repeats each address and each
 * argument many times, so the function remembers them. It adds to `checked` the addresses whose
 * checksums are right.
 */
export function createEncoder(
  checked: Set<string>,
): (call: ContractCall) => CallEntry | ContractCallError {
  const targets = new Map<unknown, Address.Address>();
  const byArgument = new Map<unknown, [abi: unknown, functionName: string, EncodedCall]>();

  function targetOf({ address }: ContractCall): Address.Address {
    const known = targets.get(address);
    // A generator may give the same array again, with other bytes in it.
    if (known && (typeof address === "string" || known.every((byte, i) => byte === address[i]))) {
      return known;
    }
    const target = Address.from(
      checked.has(address as string) ? withoutChecksum(address) : address,
    );
    if (typeof address === "string") checked.add(address);
    targets.set(address, target);
    return target;
  }

  function encode(call: ContractCall, target: Address.Address): EncodedCall {
    const { abi, functionName, args } = call;
    if (!Array.isArray(args) || args.length !== 1 || typeof args[0] !== "string")
      return encodeCall(call, target, checked);
    const known = byArgument.get(args[0]);
    if (known && known[0] === abi && known[1] === functionName) return known[2];
    const encoded = encodeCall(call, target, checked);
    byArgument.set(args[0], [abi, functionName, encoded]);
    return encoded;
  }

  return (call) => {
    try {
      refuseOwnOptions(call);
      const target = targetOf(call);
      const { item, callData } = encode(call, target);
      return { call, item, target, callData, writes: mayWrite(item) };
    } catch (cause) {
      return new ContractCallError(call ?? {}, cause);
    }
  };
}
