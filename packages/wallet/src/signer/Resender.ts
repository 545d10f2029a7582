import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { withTimeout } from "@ethin/utils";
import type { Outbox } from "./Outbox.js";
import type { Outboxes } from "./Outboxes.js";

/** How long a transaction may stay unmined before its signer checks that the node still has it. */
const RESEND_AFTER_MS = 10_000;

/** A check that hangs must not hold up the next ones for ever. */
const CHECK_TIMEOUT_MS = 60_000;

/** What a wait has seen: the hash of the head, and how many of the account's nonces are used there. */
interface Sighting extends Abortable {
  readonly head?: string | undefined;
  readonly mined?: bigint | undefined;
}

/**
 * Sends again what one endpoint lacks, for all the waits of an account at once. It works beside the
 * queue of new sends, since it only hands over bytes that are live already.
 */
export class Resender {
  readonly #outboxes: Outboxes;
  #last = { at: -Infinity, mined: 0n, head: undefined as string | undefined };
  #check: Promise<unknown> = Promise.resolve();

  constructor(outboxes: Outboxes) {
    this.#outboxes = outboxes;
  }

  /** Starts a check if one is due, and waits for the last that was started. It never rejects. */
  async tend(provider: Eip1193Provider, { lastCheck }: Outbox, seen: Sighting): Promise<void> {
    const { signal, head, mined = 0n } = seen;
    const last = this.#last;
    const now = performance.now();
    const isDue =
      now - Math.max(last.at, lastCheck.at) >= RESEND_AFTER_MS ||
      // A pool may have room for the next transaction only now.
      (mined > last.mined && mined > lastCheck.mined) ||
      (head !== last.head && lastCheck.isLacking);
    if (isDue) {
      this.#last = { at: now, mined, head };
      const check = async (signal: AbortSignal) =>
        (await this.#outboxes.open(provider, { signal })).reconcile(provider, { signal });
      // A failure ends no wait, since the transaction may be mined anyway.
      this.#check = this.#check
        .then(() => withTimeout(check, { ms: CHECK_TIMEOUT_MS, signal }))
        .catch(() => {});
    }
    await this.#check;
  }
}
