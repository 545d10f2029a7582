import * as Address from "@ethin/primitives/Address";
import { type BaseOptions, CompressOptionError, choose, readBaseOptions } from "../call/options.js";
import type { Forward, ProgramOptions } from "../call/program.js";

export const ALGORITHMS = ["jit", "flz", "cd", "lz", "packed"] as const;

/** A way to shrink calldata. */
export type Algorithm = (typeof ALGORITHMS)[number];

/** Options of {@link compressCall}. */
export interface CompressOptions extends BaseOptions {
  /** By default `auto`: the smallest. `packed` acts as `auto` on anything but a canonical multicall. */
  readonly algorithm?: Algorithm | "auto" | undefined;
  /** By default `size`. With `gas`, `auto` means `jit`, and the JIT gives up bytes to save gas. */
  readonly optimize?: "size" | "gas" | undefined;
  /** By default `call`. `none` hands back the rebuilt calldata, and calls nothing. */
  readonly forward?: Forward | undefined;
  /** Deliver the output through REVERT, whether the target succeeded or not. By default false. */
  readonly revert?: boolean | undefined;
  /** Keep the JIT from using ADDRESS, CALLER and CALLVALUE as constants. `forward: "none"` implies it. By default false. */
  readonly cleanEnv?: boolean | undefined;
  /** Where to inject the code, by default at the call's sender. The target sees it as `msg.sender`. */
  readonly address?: string | Uint8Array | undefined;
}

export interface Settings extends ProgramOptions {
  readonly algorithm: Algorithm | "auto";
  readonly optimize: "size" | "gas";
  readonly cleanEnv: boolean;
  readonly minSize: number;
  readonly allowFrom: boolean;
  readonly address: string | undefined;
}

export function readSettings(options: CompressOptions): Settings {
  const { address } = options;
  if (address !== undefined && !Address.isValid(address)) {
    throw new CompressOptionError("address", address, "an address");
  }
  const forward = choose("forward", options.forward, [
    "call",
    "staticcall",
    "delegatecall",
    "none",
  ]);
  // These say where the decoder stands, or that it calls nothing, so they hold for any sender.
  const isPlaced = address !== undefined || forward === "delegatecall" || forward === "none";
  return {
    ...readBaseOptions({ ...options, allowFrom: options.allowFrom ?? isPlaced }),
    forward,
    algorithm: choose("algorithm", options.algorithm, ["auto", ...ALGORITHMS]),
    optimize: choose("optimize", options.optimize, ["size", "gas"]),
    revert: choose("revert", options.revert, [false, true]),
    cleanEnv: choose("cleanEnv", options.cleanEnv, [false, true]) || forward === "none",
    address: address && Address.toHex(Address.from(address)),
  };
}
