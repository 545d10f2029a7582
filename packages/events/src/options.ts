import type { AbiDecodingError, AbiLike, EventFilter, EventItem } from "@ethin/abi";
import type { Abortable, AddressLike } from "@ethin/call";
import type { BlockNumberOrTag, Log } from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";

/** Whose events to read, and how to decode them. */
export interface EventSource<A = AbiLike> {
  /** One contract or several. Without it, every contract. */
  readonly address?: AddressLike | readonly AddressLike[];
  /** The ABI that holds the events. */
  readonly abi: A;
}

/** What reading history and watching have in common. */
export interface EventSelection<A = AbiLike, Name = string | undefined> {
  /** A name or a full signature. Without it, every event of the ABI. */
  readonly eventName?: Name;
  /** Values for indexed parameters: each a value, or an array of alternatives. Any by default. */
  readonly args?: (Name extends string ? EventFilter<EventItem<A, Name>> : never) | undefined;
  /** How many block ranges may be in flight or waiting to be consumed. 8 by default. */
  readonly concurrency?: number | undefined;
  /** Told of each log that has an event's selector but does not decode. That log is skipped. */
  readonly onUndecodable?: ((log: Log, error: AbiDecodingError) => void) | undefined;
}

/** How far a reading of history has come. */
export interface EventProgress {
  /** The first block of the range. */
  readonly fromBlock: bigint;
  /** The last block of the range. */
  readonly toBlock: bigint;
  /** Every event up to and including this block has been consumed. */
  readonly blockNumber: bigint;
  /** How many events that is. */
  readonly events: number;
}

/** Which events to find. */
export interface EventQuery<A = AbiLike, Name = string | undefined>
  extends EventSelection<A, Name>,
    Abortable {
  /** The first block. By default `earliest`, the oldest block that the node has. */
  readonly fromBlock?: BlockNumberOrTag | undefined;
  /**
   * The last block. `latest` by default. A number too far past the head to have been mined yet
   * counts as `latest`.
   */
  readonly toBlock?: BlockNumberOrTag | undefined;
  /** How many of the newest blocks a reorganization may replace during the reading. 64 by default. */
  readonly maxReorgDepth?: number | undefined;
  /**
   * How many of the newest blocks are checked against their headers, in case a lagging backend left
   * their logs out. By default a minute's worth, from 8 to `maxReorgDepth`. `0` suits a single node.
   */
  readonly maxLag?: number | undefined;
  /** Called each time the events of a block range have been consumed. The reading waits for it. */
  readonly onProgress?: ((progress: EventProgress) => unknown) | undefined;
}

export function checkCount(option: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InvalidOptionError(option, value, `an integer from ${least}`);
}

export function checkHooks(hooks: Record<string, unknown>): void {
  for (const [option, hook] of Object.entries(hooks)) {
    if (hook !== undefined && typeof hook !== "function") {
      throw new InvalidOptionError(option, hook, "a function");
    }
  }
}

export const toConcurrency = (value = 8) => checkCount("concurrency", value, 1);

/** Two epochs, after which an Ethereum block is normally final. */
export const toReorgDepth = (value = 64) => checkCount("maxReorgDepth", value, 0);
