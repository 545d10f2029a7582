// Turns a watcher, which throws, into states that go on after a failure.
import type { BlockValue } from "@ethin/contract";
import { keepSame } from "@ethin/engine";
import { classifyFailure, type Eip1193Provider, RpcError } from "@ethin/jsonrpc";
import { checkWatcherOptions, DEFAULT_INTERVAL_MS, followHead } from "@ethin/jsonrpc/internal/head";
import { type Duration, InvalidOptionError, sleep } from "@ethin/utils";
import { delayAfter } from "@ethin/utils/internal/delay";
import type { LiveState } from "./types.js";

type State = LiveState<unknown>;

export interface LiveRead {
  readonly interval: Duration | undefined;
  readonly block: string | undefined;
  watch(
    provider: Eip1193Provider,
    control: { signal: AbortSignal; onError(error: Error): void },
  ): AsyncIterable<BlockValue<unknown>>;
}

export const IDLE: LiveState<never> = {
  data: undefined,
  error: undefined,
  blockNumber: undefined,
  isLoading: false,
};

export const LOADING: LiveState<never> = {
  data: undefined,
  error: undefined,
  blockNumber: undefined,
  isLoading: true,
};

/** The longest pause before an endpoint that refuses even its head is asked again. */
const LONGEST_PAUSE_MS = 60_000;

/** A replaced block or a backend that lags is routine, and over in a moment. */
const isOutage = (error: Error) =>
  error instanceof RpcError &&
  !["block-not-ready", "block-replaced"].includes(classifyFailure(error, "eth_getLogs"));

/** Reports each new state until the signal aborts, or nothing can mend the read. It never rejects. */
export async function follow(
  provider: Eip1193Provider,
  read: LiveRead,
  signal: AbortSignal,
  onState: (state: State) => void,
): Promise<void> {
  let state: State = LOADING;
  /** Whether the present watcher has given a value. */
  let hasYielded = false;
  /** The failure with which `onError` has ended the last watcher. */
  let outage: Error | undefined;
  /** How often the head was refused since the last value. */
  let refusals = 0;

  function report(next: State): void {
    const isSame =
      next.error && next.error.message === state.error?.message && next.data === state.data;
    if (isSame || signal.aborted) return;
    state = next;
    onState(next);
  }

  function onError(error: Error): void {
    if (!isOutage(error)) return;
    report({ ...state, error, isLoading: false });
    // A watcher that recovers to an equal value says nothing. A new one yields, and so ends the error.
    if (!hasYielded) return;
    outage = error;
    throw error;
  }

  async function watch(): Promise<void> {
    hasYielded = false;
    for await (const { blockNumber, value } of read.watch(provider, { signal, onError })) {
      const data = hasYielded ? value : keepSame(state.data, value);
      hasYielded = true;
      refusals = 0;
      report({ ...IDLE, data, blockNumber });
    }
  }

  const { interval, block } = read;
  const headOptions = { signal, interval, block, pausesWhenHidden: true };
  let heads = followHead(provider, headOptions);

  /** Waits for a new block. A refused key or a locked wallet may pass too, and no block tells of that. */
  async function untilNextTry(): Promise<void> {
    try {
      await heads.next();
    } catch {
      const initialDelay = checkWatcherOptions({ interval }).interval ?? DEFAULT_INTERVAL_MS;
      const delays = { initialDelay, factor: 2, maxDelay: LONGEST_PAUSE_MS, jitter: 0 };
      await sleep(delayAfter(++refusals, delays), { signal });
      heads = followHead(provider, headOptions);
    }
  }

  try {
    while (!signal.aborted) {
      try {
        await watch();
      } catch (error) {
        if (error === outage) continue;
        if (error instanceof InvalidOptionError) throw error;
        // The last value is no longer true. A call that reverts now may succeed at the next block.
        report({ ...IDLE, error: error as Error });
        await untilNextTry();
      }
    }
  } catch (error) {
    report({ ...IDLE, error: error as Error });
  }
}
