import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, RpcError } from "@ethin/jsonrpc";
import { type Endpoints, endpointsOf } from "@ethin/jsonrpc/internal/endpoints";
import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import { AsyncQueue, throwIfAborted } from "@ethin/utils";
import { countTransactions } from "../node/findByNonce.js";
import { noteRun } from "../node/share.js";
import { StuckNonceError, UncertainSendError } from "../write/errors.js";
import { awaitTurn } from "./awaitTurn.js";
import { broadcast, type Failure } from "./broadcast.js";
import { handOut } from "./handOut.js";
import type { Outbox } from "./Outbox.js";
import { Outboxes } from "./Outboxes.js";
import type { Quote } from "./Quote.js";
import { Resender } from "./Resender.js";
import { SignedTransaction } from "./SignedTransaction.js";
import { extend, goesOn, isRun, type Streak, skipsCheck } from "./streak.js";

/** How often one send is signed, while other processes take its nonce or the node its figures. */
const MAX_ATTEMPTS = 5;

interface Send extends Abortable {
  readonly provider: Eip1193Provider;
  /** Set by the caller, as when replacing a transaction. */
  readonly nonce: bigint | undefined;
  readonly quote: Quote;
  /** Signs at the quote's present figures. */
  sign(nonce: bigint): Hex;
  /** Lets the caller store new bytes, before they leave the process. */
  save(signed: Pick<SignedTransaction, "hash" | "nonce" | "raw">): Promise<void>;
}

interface Attempt {
  readonly signed: SignedTransaction;
  readonly outbox: Outbox;
  readonly failure: Failure | undefined;
}

/**
 * Sends the transactions of one account on one chain, one at a time. A refusal leaves its nonce to
 * the next send. A send is signed again only after its last bytes were refused.
 */
export class NonceLane {
  readonly #account: Address;
  readonly #outboxes: Outboxes;
  readonly #queue = new AsyncQueue((task: () => Promise<Attempt>) => task());
  readonly #resenders = new WeakMap<Endpoints, Resender>();
  #streak: Streak | undefined;

  /** `pending` are the signed transactions of an earlier run. */
  constructor(account: Address, pending: readonly Hex[]) {
    this.#account = account;
    this.#outboxes = new Outboxes(account, pending);
  }

  async send(send: Send): Promise<Hash> {
    const { provider, signal } = send;
    const hasQueued = this.#queue.activeCount() > 0;
    const task = () =>
      this.#run(send, hasQueued).finally(() => {
        noteRun(provider, !!this.#streak && isRun(this.#streak));
      });
    const { signed, outbox, failure } = await this.#queue.add(task, { signal });
    const { hash, origin } = this.#handOut(signed, provider, outbox);
    // This wait is outside the queue, so that the transaction ahead can still be replaced.
    if (signed.state === "held") await awaitTurn(provider, signed, origin, { signal });
    if (!failure || (failure.event === "deferred" && signed.state === "taken")) return hash;
    throw new UncertainSendError(hash, failure.error, signed.nonce);
  }

  /** Gives the hash of one of the pending transactions, after sending again what the node lacks. */
  async resume(provider: Eip1193Provider, raw: Hex, options: Abortable): Promise<Hash> {
    const { signed, outbox } = await this.#outboxes.findRestored(provider, raw, options);
    // It cannot be mined without the earlier ones. A later one may be meant for a private pool.
    this.#outboxes.place(provider, signed.nonce + 1n);
    await this.#resenderOf(provider).tend(provider, outbox, options);
    // The last check may have stopped at this one, while it had no endpoint.
    if (outbox.lastCheck.isLacking) {
      await outbox.reconcile(provider, options).catch((error) => {
        // A wait for it would never end.
        if (error instanceof StuckNonceError && error.nonce === signed.nonce) throw error;
      });
    }
    throwIfAborted(options.signal);
    return this.#handOut(signed, provider, outbox).hash;
  }

  #resenderOf(provider: Eip1193Provider): Resender {
    const resender = this.#resenders.get(endpointsOf(provider)) ?? new Resender(this.#outboxes);
    this.#resenders.set(endpointsOf(provider), resender);
    return resender;
  }

  #handOut(signed: SignedTransaction, provider: Eip1193Provider, outbox: Outbox) {
    const resender = this.#resenderOf(provider);
    return handOut(signed, provider, { outbox, outboxes: this.#outboxes, resender });
  }

  /** Throws unless the transaction that it gives is live. */
  async #run(send: Send, hasQueued: boolean): Promise<Attempt> {
    const { provider, signal, quote } = send;
    const streak = this.#streak && goesOn(this.#streak, provider) ? this.#streak : undefined;
    this.#streak = undefined;
    const isTrusted = streak && skipsCheck(streak, hasQueued);
    const outbox = isTrusted ? streak.outbox : await this.#outboxes.open(provider, { signal });
    this.#outboxes.place(provider, send.nonce);
    quote.meetLeastTip(provider);
    if (send.nonce !== undefined) return this.#replace(send, outbox, send.nonce);

    const nonce = isTrusted ? outbox.firstFree() : await outbox.reconcile(provider, { signal });
    const end = outbox.firstFree();
    const attempt = await this.#persist(send, outbox, nonce);
    if (attempt.failure) return attempt;
    if (attempt.signed.nonce < end) {
      // Nodes often drop the transactions behind a gap, so they are sent again. This send has
      // succeeded even if that fails.
      await outbox.reconcile(provider, { signal }).catch(() => {});
    } else {
      const wasPlain = attempt.signed.nonce === nonce;
      this.#streak = extend(wasPlain ? streak : undefined, provider, outbox, !isTrusted);
    }
    return attempt;
  }

  #replace(send: Send, outbox: Outbox, nonce: bigint): Promise<Attempt> {
    const earlier = outbox.get(nonce);
    if (earlier && earlier.raw !== send.sign(nonce)) send.quote.outbid(earlier.fields);
    return this.#persist(send, outbox, nonce);
  }

  /** Tries again after each refusal that another nonce or other figures would mend. */
  async #persist(send: Send, outbox: Outbox, first: bigint): Promise<Attempt> {
    const { provider, signal, quote } = send;
    for (let [nonce, attempts] = [first, 1]; ; attempts++) {
      const attempt = await this.#attempt(send, outbox, nonce);
      const { signed, failure } = attempt;
      if (signed.state !== "refused" || !failure) return attempt;
      const { rival, error } = failure;
      if (attempts === MAX_ATTEMPTS) throw error;
      if (await quote.amend(provider, signed, error, { signal })) continue;
      if (!rival || send.nonce !== undefined) throw error;
      // The node's error alone is not enough to skip this nonce, since a wrong one would leave a gap.
      const count = await countTransactions(provider, this.#account, "pending", { signal });
      const later = outbox.firstFree(rival === "mined" && count <= nonce ? nonce + 1n : count);
      if (later <= nonce) throw error;
      nonce = later;
    }
  }

  async #attempt(send: Send, outbox: Outbox, nonce: bigint): Promise<Attempt> {
    const { provider, signal } = send;
    const isChosen = send.nonce === undefined;
    throwIfAborted(signal);
    const raw = send.sign(nonce);
    const signed = new SignedTransaction(this.#account, raw, endpointsOf(provider));
    // Bytes that went out before may be mined, whatever this node says of them.
    if (outbox.hasSent(signed)) signed.advance("unanswered");
    else await send.save({ hash: this.#handOut(signed, provider, outbox).hash, nonce, raw });
    throwIfAborted(signal);
    let failure = await broadcast(provider, signed, isChosen);
    if (!failure && isChosen && (await outbox.isWithheld(provider, signed))) {
      signed.advance("withheld");
      failure = { event: "deferred", error: new RpcError("It waits for an earlier transaction.") };
    }
    if (signed.isLive) {
      outbox.add(signed, isChosen);
      await this.#outboxes.noteSend(outbox, provider, { signal });
    }
    return { signed, outbox, failure };
  }
}
