import type { RequestOptions } from "@ethin/jsonrpc";
import type { CallContext } from "@ethin/jsonrpc/internal/node";
import * as Address from "@ethin/primitives/Address";
import { InvalidOptionError } from "@ethin/utils";
import type { Header } from "./headers.js";

/** Multicall3's address on most chains. */
export const MULTICALL3_ADDRESS = "0xca11bde05977b3631167028862be2a173976ca11";

/** How calls are packed into `eth_call`s. None of these has to be set. */
export interface AggregateOptions {
  /**
   * `true` by default. `false` sends Multicall3's own `aggregate3` calldata wherever that contract
   * exists.
   */
  readonly compress?: boolean | undefined;
  /** Where Multicall3 is. By default its usual address. Targets see it as `msg.sender`. */
  readonly multicallAddress?: Address.Address | string | undefined;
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
   * see another `msg.sender`. `false` by default.
   */
  readonly deployless?: boolean | undefined;
  /** Told which route served the read, and why each better one did not. Nothing is by default. */
  readonly onRoute?: CallContext["onRoute"];
}

/** Those options, checked and complete. */
type AggregateSettings = ReturnType<typeof readAggregateOptions>;

/** Everything that a run needs to know. */
export interface RunSettings
  extends CallContext,
    AggregateSettings,
    Pick<RequestOptions, "timeout"> {
  /**
   * Whom a target sees as its sender unless `from` is set: Multicall3, the node's default sender of
   * an `eth_call`, or anyone.
   */
  readonly sender: "multicall3" | "default" | "any";
  /** The header of `block`, if the caller has it. Pinning the block then takes no request. */
  readonly header?: Header;
  /** Lets a read's first page share an HTTP request with others, as those of watchers do. */
  readonly batchesFirstPage?: boolean;
}

export function readAggregateOptions(options: AggregateOptions) {
  function count(name: keyof AggregateOptions, usual: number): number {
    const given = options[name] ?? usual;
    const value = (typeof given === "bigint" ? Number(given) : given) as number;
    if (value >= 1 && Math.floor(value) === value) return value;
    throw new InvalidOptionError(name, given, "a whole number from 1");
  }

  function flag(name: keyof AggregateOptions, usual: boolean): boolean {
    const given = options[name] ?? usual;
    if (typeof given === "boolean") return given;
    throw new InvalidOptionError(name, given, "true or false");
  }

  return {
    compress: flag("compress", true),
    deployless: flag("deployless", false),
    maxCalls: count("maxCalls", Infinity),
    maxBytes: count("maxBytes", Infinity),
    concurrency: count("concurrency", 8),
    maxGasPerCall: count("maxGasPerCall", Infinity),
    multicallAddress: Address.toHex(Address.from(options.multicallAddress ?? MULTICALL3_ADDRESS)),
  };
}
