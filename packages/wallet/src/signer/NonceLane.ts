import type { Eip1193Provider } from "@ethin/jsonrpc";
import { type Endpoints, endpointsOf, staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import type { Address } from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import * as Keccak256 from "@ethin/primitives/Keccak256";
import { AsyncQueue, throwIfAborted } from "@ethin/utils";
import { UncertainSendError } from "../write/errors.js";
import { countTransactions } from "../write/findByNonce.js";
import { type Intent, origins } from "../write/origins.js";
import { type BroadcastFailure, broadcast, type Signed } from "./broadcast.js";
import type { Outbox } from "./Outbox.js";
import { Outboxes } from "./Outboxes.js";

/** How many nonces one send tries, while another process keeps taking them first. */
const MAX_NONCES = 4;

/** How many sends in a row may go out before the node is asked for its count again. */
const MAX_STREAK = 16;

interface QueuedSend {
  readonly provider: Eip1193Provider;
  readonly signal: AbortSignal | undefined;
  /** Set by the caller, as when replacing a transaction. */
  readonly nonce: bigint | undefined;
  readonly intent: Intent;
  sign(nonce: bigint): Hex;
}

/** Sends to one endpoint that have followed each other without a pause, a gap or a failure. */
interface Streak {
  readonly length: number;
  readonly endpoints: Endpoints;
  readonly outbox: Outbox;
}

/**
 * Sends the transactions of one account on one chain, one at a time. A refusal leaves its nonce to
 * the next send. A transaction is signed again under another nonce only after a refusal.
 */
export class NonceLane {
  readonly #account: Address;
  readonly #outboxes: Outboxes;
  readonly #queue = new AsyncQueue((task: () => Promise<unknown>) => task());
  #streak: Streak | undefined;

  constructor(account: Address) {
    this.#account = account;
    this.#outboxes = new Outboxes(account);
  }

  send(send: QueuedSend): Promise<Hash.Hash> {
    return this.#enqueue(() => this.#run(send), send.signal);
  }

  #enqueue<Result>(task: () => Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
    if (this.#queue.activeCount() === 0) this.#streak = undefined;
    return this.#queue.add(task, { signal }) as Promise<Result>;
  }

  /** Ends the streak, and gives it if a send through this provider may add to it. */
  #takeStreak(provider: Eip1193Provider): Streak | undefined {
    const streak = this.#streak;
    this.#streak = undefined;
    const goesOn = streak && streak.length < MAX_STREAK && staysWithin(provider, streak.endpoints);
    return goesOn ? streak : undefined;
  }

  async #run(send: QueuedSend): Promise<Hash.Hash> {
    const { provider, signal } = send;
    const streak = this.#takeStreak(provider);
    const outbox = streak?.outbox ?? (await this.#outboxes.open(provider, { signal }));
    if (send.nonce !== undefined) {
      const outcome = await this.#attempt(send, outbox, send.nonce);
      if ("error" in outcome) throw outcome.error;
      return outcome;
    }

    let nonce = streak ? outbox.firstFree() : await outbox.reconcile(provider, { signal });
    for (let tries = 1; ; tries++) {
      const fillsGap = nonce < outbox.firstFree();
      const outcome = await this.#attempt(send, outbox, nonce);
      if (!("error" in outcome)) {
        const length = (streak?.length ?? 0) + 1;
        // Nodes often drop the transactions behind a gap, so they are sent again. This send has
        // succeeded even if that fails.
        if (fillsGap) await outbox.reconcile(provider, { signal }).catch(() => {});
        else this.#streak = { length, endpoints: endpointsOf(provider), outbox };
        return outcome;
      }
      const { state, error } = outcome;
      if (state === "refused" || tries === MAX_NONCES) throw error;
      // The node's error alone is not enough to skip this nonce, since a wrong one would leave a gap.
      const count = await countTransactions(provider, this.#account, "pending", { signal });
      const later = outbox.firstFree(state === "outrun" && count <= nonce ? nonce + 1n : count);
      if (later <= nonce) throw error;
      nonce = later;
    }
  }

  /** Gives the hash, or a refusal. */
  async #attempt(
    send: QueuedSend,
    outbox: Outbox,
    nonce: bigint,
  ): Promise<Hash.Hash | BroadcastFailure> {
    const { provider, signal } = send;
    throwIfAborted(signal);
    const raw = send.sign(nonce);
    const signed = {
      from: this.#account,
      nonce,
      raw,
      hash: printAsHex(Keccak256.hash(raw)),
      endpoints: endpointsOf(provider),
    };
    const failure = await broadcast(provider, signed, outbox.has(signed));
    if (failure && failure.state !== "uncertain") return failure;

    const versions = outbox.add(signed, send.nonce === undefined);
    await this.#outboxes.noteSend(outbox, provider, { signal });
    const hash = this.#handOut(signed, send, outbox, versions);
    if (failure) throw new UncertainSendError(hash, failure.error, nonce);
    return hash;
  }

  /** A copy of the hash, through which `waitForReceipt` can reach the lane. */
  #handOut(
    signed: Signed,
    { provider: first, intent }: QueuedSend,
    outbox: Outbox,
    versions: readonly string[],
  ): Hash.Hash {
    const hash = printAsHex(Hash.from(signed.hash));
    const route = (given: Eip1193Provider) =>
      staysWithin(given, signed.endpoints) ? given : first;
    origins.set(hash, {
      from: signed.from,
      nonce: signed.nonce,
      intent,
      versions,
      resend: (given, options) =>
        this.#enqueue(async () => {
          const provider = route(given);
          return (await this.#outboxes.open(provider, options)).reconcile(provider, options);
        }, options.signal),
      confirm: (provider, options) =>
        this.#enqueue(async () => {
          const current = await this.#outboxes.open(provider, options);
          return current.confirm(provider, signed);
        }, options.signal),
      abandon: () => outbox.remove(signed),
    });
    return hash;
  }
}
