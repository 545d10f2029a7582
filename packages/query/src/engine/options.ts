import type { MulticallCompressor } from "@ethin/compress";
import type { BlockParameter } from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";
import type { Abortable, AddressLike } from "../call/types.js";

/** How calls are packed into `eth_call`s. */
export interface AggregateOptions {
  /** `false` sends plain `aggregate3` calldata. A compressor replaces the one kept for the provider. */
  readonly compress?: boolean | MulticallCompressor | undefined;
  /** Where Multicall3 is, on a chain that does not have it at the usual address. */
  readonly multicallAddress?: AddressLike | undefined;
  /** The most calls in one chunk. 1,000 by default. */
  readonly maxCalls?: number | undefined;
  /** The most bytes of calldata in one chunk, before compression. 262,144 by default. */
  readonly maxBytes?: number | undefined;
  /** The most chunks in flight. 8 by default. */
  readonly concurrency?: number | undefined;
}

/** The options of one run, in which every call reads the same block. */
export interface RunOptions extends AggregateOptions, Abortable {
  /** `latest` by default. A tag is resolved once, so that every chunk reads the same block. */
  readonly block?: BlockParameter | undefined;
}

export interface Limits {
  readonly maxCalls: number;
  readonly maxBytes: number;
  readonly concurrency: number;
}

export function readLimits(options: AggregateOptions): Limits {
  const { maxCalls = 1000, maxBytes = 2 ** 18, concurrency = 8 } = options;
  const limits = { maxCalls, maxBytes, concurrency };
  for (const [name, value] of Object.entries(limits)) {
    if (value >= 1 && Math.floor(value) === value) continue;
    throw new InvalidOptionError(name, value, "a whole number from 1");
  }
  return limits;
}
