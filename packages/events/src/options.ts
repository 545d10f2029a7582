import type {
  AbiDecodingError,
  AbiLike,
  EventFilter,
  EventItem,
  EventName,
  OutputOption,
} from "@ethin/abi";
import type { Abortable, AddressLike } from "@ethin/call";
import type { BlockNumberOrTag, Log } from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";
import type { FactoryChildren } from "./childrenOf.js";

/** Whose events to read, and how to decode them. */
export interface EventSource<A = AbiLike> {
  /** One contract, several, or those that `childrenOf` names. Without it, every contract. */
  readonly address?: AddressLike | readonly AddressLike[] | FactoryChildren;
  /** The ABI that holds the events. */
  readonly abi: A;
}

/** What `eventName` may be for an ABI. */
export type EventNames<A> = EventName<A> | readonly EventName<A>[] | undefined;

/** What `include` can add to an event. */
export type EventDetail = "timestamp" | "sender";

/** What reading history and watching have in common. */
export interface EventSelection<A = AbiLike, Name = string | undefined, O = "bytes", Detail = never>
  extends OutputOption<O> {
  /** A name or a full signature, or a list of them. Without it, every event of the ABI. */
  readonly eventName?: Name;
  /**
   * Values for the indexed parameters of one event: each a value, an array of alternatives, or `null`
   * for any. Any by default.
   */
  readonly args?: (Name extends string ? EventFilter<EventItem<A, Name>> : never) | undefined;
  /** Adds the block's `timestamp`, or the transaction's `sender`, to each event. None by default. */
  readonly include?: readonly Detail[] | undefined;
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
export interface EventQuery<A = AbiLike, Name = string | undefined, O = "bytes", Detail = never>
  extends EventSelection<A, Name, O, Detail>,
    Abortable {
  /** The first block. By default the start of the chain. `earliest` is the oldest that the node has. */
  readonly fromBlock?: BlockNumberOrTag | undefined;
  /**
   * The last block. `latest` by default. A number too far past the head to have been mined yet
   * counts as `latest`.
   */
  readonly toBlock?: BlockNumberOrTag | undefined;
  /** How many of the newest blocks a reorganization may replace during the reading. 64 by default. */
  readonly maxReorgDepth?: number | undefined;
  /**
   * How many of the newest blocks are checked against their headers, in case their logs are late or a
   * lagging backend left them out. 8 by default, and fewer on a node that refuses a range past its
   * head. `0` checks none.
   */
  readonly maxLag?: number | undefined;
  /** Called each time the events of a block range have been consumed. The reading waits for it. */
  readonly onProgress?: ((progress: EventProgress) => unknown) | undefined;
}

/** The options as the implementation sees them, whatever their types say of the events. */
export type Untyped<Options> = Omit<Options, "eventName" | "args" | "output" | "include"> & {
  readonly eventName?: string | readonly string[] | undefined;
  readonly args?: unknown;
  readonly output?: "bytes" | "hex" | undefined;
  readonly include?: readonly EventDetail[] | undefined;
};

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
