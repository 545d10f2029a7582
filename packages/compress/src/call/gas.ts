import type { Decoder } from "./program.js";
import { type Call, calldataGas } from "./read.js";

/** The guard, the call itself, and the first access to the target. */
const FORWARDING_GAS = 2800;

/** The gas that the target of the plain call starts with, if the call sets a limit. */
export function gasLeft({ gas, transaction: { accessList } }: Call): number | undefined {
  if (!gas) return undefined;
  let { left } = gas;
  // EIP-2930 charges for each address and each storage key.
  for (const entry of Array.isArray(accessList) ? accessList : []) {
    left -= 2400 + 1900 * (Number(entry?.storageKeys?.length) || 0);
  }
  return Math.min(Math.max(left, 0), Number.MAX_SAFE_INTEGER);
}

/** Under a set gas limit, a decoder may take what the shorter calldata saves, and a share of the rest. */
export function isAffordable(call: Call, decoder: Decoder, share: number): boolean {
  const { gas, data } = call;
  if (!gas) return true;
  const left = gasLeft(call);
  if (!left) return false;
  const words = (decoder.start + data.length / 2) / 32;
  const spent = decoder.gas + 3 * words + (words * words) / 512 + calldataGas(decoder.input);
  return spent + FORWARDING_GAS <= gas.calldata + left * share;
}
