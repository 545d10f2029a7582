import type { BlockTag, Quantity } from "@ethin/jsonrpc";
import type { Hash } from "@ethin/primitives/Hash";
import { InvalidOptionError } from "@ethin/utils";
import type { AddressLike } from "./types.js";

/** viem's names for `block`. At most one of them and `block` may be given. */
export interface ViemBlockOptions {
  /** viem's name for a `block` that is a number. */
  readonly blockNumber?: Quantity | undefined;
  /** viem's name for a `block` that is a tag. */
  readonly blockTag?: BlockTag | undefined;
  /** viem's name for a `block` that is a hash. */
  readonly blockHash?: Hash | `0x${string}` | undefined;
}

/** viem's name for `from`. */
export interface ViemAccountOption {
  /** viem's name for `from`: an address, or an account, of which only the address is used. */
  readonly account?: AddressLike | { readonly address: AddressLike } | undefined;
}

const OWN_NAMES = {
  blockNumber: "block",
  blockTag: "block",
  blockHash: "block",
  account: "from",
  stateOverride: "stateOverrides",
} as const;

type ViemName = keyof typeof OWN_NAMES;

/** Throws if one of these options is given, because ignoring it would change an answer. */
export function refuseOptions(options: object, names: readonly string[], advice = "left out") {
  for (const name of names) {
    const value = (options as Record<string, unknown>)[name];
    // Only its type is shown, since an account may be a key given by mistake.
    if (value !== undefined) throw new InvalidOptionError(name, typeof value, advice);
  }
}

/**
 * Copies options with viem's names changed to ethin's. `supported` lists the options that the
 * caller honours; a viem name for any other is refused.
 */
export function adoptViemOptions<Options extends object>(
  options: Options,
  ...supported: (typeof OWN_NAMES)[ViemName][]
): Omit<Options, ViemName> {
  const adopted = { ...options } as Record<string, unknown>;
  for (const [name, own] of Object.entries(OWN_NAMES)) {
    if (!supported.includes(own)) refuseOptions(options, [name]);
    // viem's `stateOverride` has another shape than `stateOverrides`.
    if (adopted[own] !== undefined || name === "stateOverride") {
      refuseOptions(options, [name], `replaced by ${own}`);
    }
    const value = adopted[name];
    if (value != null) adopted[own] = (value as { address?: unknown }).address ?? value;
    delete adopted[name];
  }
  return adopted as Omit<Options, ViemName>;
}
