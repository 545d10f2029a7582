import { BlockNotFoundError, DisconnectedError, isRetryable, RpcError } from "@ethin/jsonrpc";
import { policyFor } from "@ethin/jsonrpc/internal/node";
import { isNotReady, isUnanswered, type NodeAccess, readHeight } from "../node.js";

const FIRST_DELAY_MS = 20;

/** How many looks in a row may fail without a known cause, while the node answers other requests. */
const MOST_UNEXPLAINED = 10;

/** No node has pruned a block that is this close to its head. */
const NEAR_HEAD = 64;

/** Decides which failures a watcher waits out, and for how long. An outage has no limit. */
export class Setbacks {
  #count = 0;
  #unexplained = 0;

  constructor(
    readonly node: NodeAccess,
    readonly longestDelay: number,
  ) {}

  /** Says that the watcher has got further. */
  clear(): void {
    this.#count = 0;
    this.#unexplained = 0;
  }

  /** The milliseconds to wait before the next look. Throws a failure that waiting will not mend. */
  async delayAfter(error: unknown, nextBlock = Infinity): Promise<number> {
    if (!(await this.#mayPass(error, nextBlock))) throw error;
    return Math.min(this.longestDelay, FIRST_DELAY_MS * 2 ** this.#count++);
  }

  async #mayPass(error: unknown, nextBlock: number): Promise<boolean> {
    if (isNotReady(error)) return true;
    if (error instanceof BlockNotFoundError) return error.block === "latest";
    if (!(error instanceof RpcError)) return false;
    // A wallet connects again by itself. Without a cause, the error is from a provider that was closed.
    if (error instanceof DisconnectedError) return error.cause !== undefined;
    if (isUnanswered(error) || isRetryable(error, "eth_blockNumber")) return true;
    const { kind, lag } = policyFor(error, "eth_getLogs");
    // Monad has the same words for a pruned block and for one to come. Its head tells which it is.
    if (lag === "likely")
      return nextBlock > (await readHeight(this.node).catch(() => 0)) - NEAR_HEAD;
    if (kind !== "unknown" && kind !== "too-much-work") return false;
    // A node that cannot even give its height is down, in whatever words it says so.
    const isUp = await readHeight(this.node).then(
      () => true,
      () => false,
    );
    return !isUp || ++this.#unexplained < MOST_UNEXPLAINED;
  }
}
