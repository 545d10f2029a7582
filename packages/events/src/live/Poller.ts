import type { Head } from "@ethin/jsonrpc/internal/head";
import { NodeBehindError } from "../errors.js";
import { ForkFinder } from "./ForkFinder.js";
import {
  type ChainReader,
  type Changes,
  NO_PAUSE,
  type Pause,
  UNTIL_NEXT_HEAD,
  type Watch,
} from "./reader.js";

/** Brings what a watcher has delivered in line with a head: back to the fork, and then forward. */
export class Poller<Value> {
  readonly #forks: ForkFinder;

  constructor(
    readonly watch: Watch,
    readonly reader: ChainReader<Value>,
    readonly confirmations: number,
  ) {
    this.#forks = new ForkFinder(watch.node, watch.delivered);
  }

  /** Yields what has changed, and says when to poll again. */
  async *poll(head: Head): Changes<Value, Pause> {
    const { delivered, interval } = this.watch;
    const { tip, next, position } = delivered;
    const target = head.number - this.confirmations + 1;
    this.#forks.note(head);
    if (next > target && !position.anchor) {
      if (!tip || tip.hash === head.hash || tip.hash === head.parentHash) return UNTIL_NEXT_HEAD;
      if (yield* this.#rewind(head)) return NO_PAUSE;
      // The head and the tip are still at odds, so one of them came from a backend that lags.
      return head.number > tip.number + 1 ? UNTIL_NEXT_HEAD : interval;
    }
    try {
      return yield* this.reader.advance(head, target);
    } catch (error) {
      if (error instanceof NodeBehindError && (yield* this.#rewind(head))) return NO_PAUSE;
      throw error;
    }
  }

  /** Takes back the blocks that no longer stand, and says whether there were any. */
  async *#rewind(head: Head): Changes<Value, boolean> {
    const { delivered } = this.watch;
    const { tip } = delivered;
    const standing = tip && (await this.#forks.lastStanding(head, tip));
    if (standing === undefined || standing === tip?.number) return false;
    while (delivered.tip && delivered.tip.number > standing) {
      const value = await this.reader.takeBack();
      if (value) yield value;
    }
    return true;
  }
}
