import type { MulticallCompressor } from "@ethin/compress";
import type { BlockParameter } from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";
import type { Abortable, AddressLike } from "../call/types.js";

/** How calls are packed into `eth_call`s. None of these has to be set. */
export interface AggregateOptions {
  /**
   * `true` by default. `false` sends Multicall3's own `aggregate3` calldata wherever that contract
   * exists, and a compressor from `createMulticallCompressor` sends that calldata compressed.
   */
  readonly compress?: boolean | MulticallCompressor | undefined;
  /** Where Multicall3 is. By default its usual address. Targets see it as `msg.sender`. */
  readonly multicallAddress?: AddressLike | undefined;
  /** The most calls in one request. By default, as many as the node can take. */
  readonly maxCalls?: number | undefined;
  /**
   * The most bytes that the calls of one request take as plain `aggregate3` calldata. By default,
   * as many as the node can take.
   */
  readonly maxBytes?: number | undefined;
  /** The most requests in flight. 8 by default. */
  readonly concurrency?: number | undefined;
  /**
   * A call that needs more gas than this fails with a `GasLimitError`, and is not asked again. By
   * default a call may use all the gas that the node allows.
   */
  readonly maxGasPerCall?: number | bigint | undefined;
  /**
   * On a node that refuses state overrides, `true` sends the program as creation code. Targets then
   * see another `msg.sender` than Multicall3. `false` by default.
   */
  readonly deployless?: boolean | undefined;
}

/** The options of one run, in which every call reads the same block. */
export interface RunOptions extends AggregateOptions, Abortable {
  /** `latest` by default. A tag is resolved once, so that every request reads the same block. */
  readonly block?: BlockParameter | undefined;
}

export interface Limits {
  readonly maxCalls: number;
  readonly maxBytes: number;
  readonly concurrency: number;
  readonly maxGasPerCall: number;
}

/** The limits that are set, and `Infinity` for the others. */
export function readLimits(options: AggregateOptions): Limits {
  const limits = {
    maxCalls: Infinity,
    maxBytes: Infinity,
    concurrency: 8,
    maxGasPerCall: Infinity,
  };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const given = options[name] ?? limits[name];
    const value = typeof given === "bigint" ? Number(given) : given;
    if (!(value >= 1 && Math.floor(value) === value)) {
      throw new InvalidOptionError(name, given, "a whole number from 1");
    }
    limits[name] = value;
  }
  return limits;
}
