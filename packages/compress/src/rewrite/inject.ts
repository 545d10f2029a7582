import * as Hex from "@ethin/primitives/Hex";
import { type Call, isObject } from "../call/read.js";

/** The JSON around the injected code: `,"latest",{"0x…":{"code":""}}`. */
const OVERRIDE_LENGTH = 67;

/**
 * The params that run `code` at `address` in place of the call. Gives nothing if the call needs the
 * code that is already at that address, or if the new params would be no shorter.
 */
export function inject(
  call: Call,
  address: string,
  program: Uint8Array,
  input: string,
): unknown[] | undefined {
  if (address === call.to) return undefined;
  let key = address;
  for (const [account, override] of Object.entries(call.overrides)) {
    if (!isObject(override)) return undefined;
    const movedTo = override.movePrecompileToAddress;
    if (`${movedTo}`.toLowerCase() === address) return undefined;
    if (account.toLowerCase() !== address) continue;
    if (override.code || movedTo) return undefined;
    key = account;
  }

  const code = Hex.fromBytes(program);
  const transaction: Record<string, unknown> = { ...call.transaction, to: address };
  let saved = -code.length - OVERRIDE_LENGTH;
  // Nodes differ in which of the two they read.
  for (const field of ["data", "input"]) {
    if (!transaction[field]) continue;
    transaction[field] = input;
    saved += call.data.length - input.length;
  }
  if (saved <= 0) return undefined;
  const overrides = { ...call.overrides, [key]: { ...(call.overrides[key] as object), code } };
  return [transaction, call.params[1] ?? "latest", overrides, ...call.params.slice(3)];
}
