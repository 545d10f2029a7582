import { sleep, throwIfAborted } from "@ethin/utils";
import { DisconnectedError, RpcError } from "../../errors/classes.js";
import { policyFor } from "../../errors/remedies.js";
import { BlockNotFoundError } from "../../errors/unreadable.js";
import { isRetryable } from "../../provider/policy.js";
import { request } from "../../provider/request.js";
import type { Eip1193Provider } from "../../types/provider.js";
import { DEFAULT_INTERVAL_MS } from "./options.js";

const FIRST_DELAY_MS = 20;

/** How many attempts in a row may fail without a known cause, while the node answers other requests. */
const MOST_UNEXPLAINED = 10;

/** No node has pruned a block that is this close to its head. */
const NEAR_HEAD = 64;

/** The watcher whose attempt failed. */
export interface RecoveringWatcher {
  readonly provider: Eip1193Provider;
  readonly interval?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onError?: ((error: Error) => void) | undefined;
}

/** What a watcher knows about its failed attempt. */
export interface FailedAttempt {
  /** The block that was being read. The head by default. */
  readonly block?: number | undefined;
  /** Set for an error of the watcher's own that waiting mends. */
  readonly isTemporary?: boolean | undefined;
}

/** Decides which failures a watcher waits out, and for how long. An outage has no limit. */
export class Recovery {
  #failures = 0;
  #unexplained = 0;

  /** Says that the watcher has got further. */
  reset(): void {
    this.#failures = 0;
    this.#unexplained = 0;
  }

  /** Tells `onError` and waits. Throws a failure that waiting will not mend, or the signal's reason. */
  async waitOut(watcher: RecoveringWatcher, error: unknown, attempt?: FailedAttempt) {
    const delay = await this.delayAfter(watcher, error, attempt);
    watcher.onError?.(error as Error);
    await sleep(delay, { signal: watcher.signal });
  }

  /** The milliseconds until the next attempt. Throws as `waitOut` does. */
  async delayAfter(watcher: RecoveringWatcher, error: unknown, attempt: FailedAttempt = {}) {
    throwIfAborted(watcher.signal);
    const mayPass = attempt.isTemporary || (await this.#mayPass(watcher, error, attempt.block));
    throwIfAborted(watcher.signal);
    if (!mayPass) throw error;
    const longest = Math.max(watcher.interval ?? 0, DEFAULT_INTERVAL_MS);
    return Math.min(longest, FIRST_DELAY_MS * 2 ** this.#failures++);
  }

  async #mayPass(watcher: RecoveringWatcher, error: unknown, block = Infinity): Promise<boolean> {
    if (error instanceof BlockNotFoundError) return error.block === "latest";
    if (!(error instanceof RpcError)) return false;
    // A wallet connects again by itself. Without a cause, the error is from a provider that was closed.
    if (error instanceof DisconnectedError) return error.cause !== undefined;
    const isAway = policyFor(error, "eth_blockNumber").isUnanswered;
    if (isAway || isRetryable(error, "eth_blockNumber")) return true;
    const { kind, lag } = policyFor(error, "eth_getLogs");
    if (kind === "block-not-ready" || kind === "block-replaced") return true;
    // Monad has the same words for a pruned block and for one to come. Its head tells which it is.
    if (lag === "likely") return block > ((await findHeight(watcher)) ?? 0) - NEAR_HEAD;
    if (!lag && kind !== "too-much-work") return false;
    const height = await findHeight(watcher);
    // A node that cannot even give its height is down, in whatever words it says so.
    if (height === undefined) return true;
    if (kind === "state-pruned" && block <= height - NEAR_HEAD) return false;
    return ++this.#unexplained < MOST_UNEXPLAINED;
  }
}

const findHeight = ({ provider, signal }: RecoveringWatcher) =>
  request(provider, { method: "eth_blockNumber", params: [] }, { signal }).then(Number, () => {
    return undefined;
  });
