import type { ContractCall, WatchMulticallParameters } from "@ethin/contract";
import type { WatchQueryOptions } from "@ethin/query";

/** What is known of a live read. It is a new object only when something in it has changed. */
export interface LiveState<Data> {
  /** The newest value, with addresses and bytes as hex. It stays during an outage. */
  readonly data: Data | undefined;
  /** Why `data` is missing or no longer fresh. It is cleared when a read succeeds. */
  readonly error: Error | undefined;
  /** The block at which `data` was read. A block that changes nothing does not move it. */
  readonly blockNumber: bigint | undefined;
  /** True until the first value or error, unless the read is turned off. */
  readonly isLoading: boolean;
}

/** A live read for any framework. It is a Svelte store as it stands. */
export interface LiveStore<Data> {
  /**
   * Follows the read, which runs only while it has a listener.
   *
   * @param listener Called at once with the state, and then at each change.
   * @returns A function that removes the listener.
   */
  subscribe(listener: (state: LiveState<Data>) => void): () => void;
  /**
   * Gives the present state, and starts nothing.
   *
   * @returns The same object until something changes.
   */
  getState(): LiveState<Data>;
}

/** Equal reads share a watcher, so none may have callbacks or a signal of its own. */
export type UnsharedOption = "signal" | "onError" | "onProgress" | "onRoute";

interface Switchable {
  /** `false` turns the read off: nothing is sent, and there is no `data`. `true` by default. */
  readonly enabled?: boolean | undefined;
}

/** Options of `useLiveQuery` and `liveQuery`. */
export interface LiveQueryOptions
  extends Omit<WatchQueryOptions<"hex">, UnsharedOption>,
    Switchable {}

/** What `useLiveMulticall` and `liveMulticall` take. */
export interface LiveMulticallOptions<
  Calls extends readonly ContractCall[] = readonly ContractCall[],
  AllowFailure extends boolean = boolean,
> extends Omit<WatchMulticallParameters<Calls, AllowFailure, "hex">, UnsharedOption>,
    Switchable {}
