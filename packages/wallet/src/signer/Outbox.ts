import type { Abortable } from "@ethin/call";
import {
  classifyFailure,
  classifySendFailure,
  type Eip1193Provider,
  request,
} from "@ethin/jsonrpc";
import { GetCodeRequest } from "@ethin/jsonrpc/Eth";
import { staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import type { Address } from "@ethin/primitives/Address";
import { countTransactions, isKnown } from "../node/findByNonce.js";
import { ONE_ATTEMPT } from "../node/retries.js";
import { max, min } from "../quantity.js";
import { NonceGapError, StuckNonceError } from "../write/errors.js";
import { countOwnAuthorizations } from "./authorizations.js";
import { broadcast, submit } from "./broadcast.js";
import type { SignedTransaction } from "./SignedTransaction.js";

/** How many mined transactions are kept, for a reorganization may undo them. */
const KEPT_AFTER_MINING = 1024n;

/** How many lost transactions one write looks up, where the node's count does not show them. */
const MAX_LOOK_UPS = 4n;

const mayReceive = (provider: Eip1193Provider, { endpoints }: SignedTransaction) =>
  staysWithin(provider, endpoints);

/**
 * The transactions of one account on one chain that a node has taken, or may have. Each keeps its
 * nonce whatever the node shows, and one that seems lost is sent again as the same bytes, but only
 * to the endpoint that the caller sent it to.
 */
export class Outbox {
  /** When the node was last asked, how many it had mined, and whether it still lacked one of these. */
  lastCheck = { at: -Infinity, mined: 0n, isLacking: false };
  /** Whether the node then had just these transactions. */
  isAsExpected = false;
  readonly #account: Address;
  readonly #sent = new Map<bigint, SignedTransaction>();
  /** One past the highest nonce that the signer chose. A caller's own nonces do not move it. */
  #end = 0n;
  /** Whether the account has code. It is asked when needed, at most once after each check. */
  #isDelegated: boolean | undefined;

  constructor(
    account: Address,
    readonly isForDevelopment = false,
  ) {
    this.#account = account;
  }

  /** A transaction whose nonce the caller named takes the place of any earlier one with it. */
  add(signed: SignedTransaction, isChosen: boolean): void {
    const earlier = this.#sent.get(signed.nonce);
    if (earlier?.nonce === signed.nonce) {
      if (!isChosen || signed.isRestored) {
        signed.versions = earlier.versions;
        signed.versions.push(signed);
      }
      for (let nonce = earlier.nonce + 1n; this.#sent.get(nonce) === earlier; nonce++) {
        this.#sent.delete(nonce);
      }
    }
    // Each of the account's own authorizations takes a nonce too.
    const end = signed.nonce + 1n + countOwnAuthorizations(signed.from, signed.fields);
    for (let nonce = signed.nonce; nonce < end; nonce++) this.#sent.set(nonce, signed);
    if (isChosen) this.#end = max(this.#end, end);
    if (signed.state === "held") this.lastCheck.isLacking = true;
  }

  /** The live transaction that has this nonce. */
  get(nonce: bigint): SignedTransaction | undefined {
    const signed = this.#sent.get(nonce);
    return signed?.isLive ? signed : undefined;
  }

  hasSent({ nonce, raw }: SignedTransaction): boolean {
    return !!this.#sent.get(nonce)?.versions.some((each) => each.isLive && each.raw === raw);
  }

  /** The first nonce from `floor` on that is neither ours nor below one that we chose. */
  firstFree(floor = 0n): bigint {
    let nonce = max(floor, this.#end);
    while (this.get(nonce)) nonce++;
    return nonce;
  }

  /**
   * Sends again what the node has lost, and gives the nonce for a new transaction: a gap that
   * another sender's dropped transaction left, or else the first free one.
   *
   * Only the transaction that the node needs next is looked at, and the one after it only if the
   * count then rises. So the cost does not grow with the number of transactions that wait.
   */
  async reconcile(provider: Eip1193Provider, options: Abortable): Promise<bigint> {
    const ask = (block: "latest" | "pending") =>
      countTransactions(provider, this.#account, block, options);
    const [mined, pending] = await Promise.all([ask("latest"), ask("pending")]);
    this.#forgetBelow(mined - KEPT_AFTER_MINING);
    const check = { at: performance.now(), mined, isLacking: false };
    this.lastCheck = check;
    this.#isDelegated = undefined;
    this.isAsExpected = pending === this.firstFree();

    // Some nodes count to the highest nonce in their pool, over any gap. Only a look-up shows those.
    for (let nonce = mined; nonce < min(pending, mined + MAX_LOOK_UPS); nonce++) {
      const own = this.get(nonce);
      if (!own || !mayReceive(provider, own) || (await isKnown(provider, own.hash))) break;
      // A wait may have found it replaced meanwhile.
      if (own.isLive) await submit(provider, own, false);
    }

    for (let count = max(mined, pending); ; ) {
      const own = this.get(count);
      if (!own && count >= this.#end) return count;
      const failure = own && mayReceive(provider, own) && (await submit(provider, own, false));
      // Asked again even if nothing was sent, since one backend that lags does not prove a gap.
      const recount = await ask("pending");
      if (recount > count) {
        count = recount;
        continue;
      }
      if (!own) return count;
      check.isLacking = true;
      if (failure && (await this.#isStuck(provider, own, failure))) {
        throw new StuckNonceError(own.hash, own.nonce, failure);
      }
      const free = this.firstFree(count);
      // Each of those between was checked as the last one, by the send that followed it.
      await this.#refuseGap(provider, own);
      if (free - 1n > count) await this.#refuseGap(provider, this.get(free - 1n));
      return free;
    }
  }

  /**
   * True if the node gave a hash for a transaction that it keeps out of its pool, as geth does with
   * a delegated account's second. Only such an account pays for a look-up after each send.
   */
  async isWithheld(
    provider: Eip1193Provider,
    { hash, nonce }: SignedTransaction,
  ): Promise<boolean> {
    if (nonce <= this.lastCheck.mined) return false;
    const ahead = this.get(nonce - 1n);
    // An authorization counts as soon as it is in the pool.
    if (
      ahead &&
      (ahead.state === "held" || countOwnAuthorizations(ahead.from, ahead.fields) > 0n)
    ) {
      return !(await isKnown(provider, hash));
    }
    // The transaction is sent by now, so its hash must not wait for retries.
    this.#isDelegated ??= await request(
      provider,
      GetCodeRequest(this.#account, "latest"),
      ONE_ATTEMPT,
    ).then(
      (code) => /^0xef0100/i.test(code),
      () => false,
    );
    return this.#isDelegated && !(await isKnown(provider, hash));
  }

  /** True if the node has this transaction, or takes it now. */
  async confirm(provider: Eip1193Provider, signed: SignedTransaction): Promise<boolean> {
    if (await isKnown(provider, signed.hash)) return true;
    if (this.get(signed.nonce)?.raw !== signed.raw || !mayReceive(provider, signed)) return false;
    return (await broadcast(provider, signed)) === undefined;
  }

  /** A write cannot follow a transaction that its node lacks and may not be given. */
  async #refuseGap(
    provider: Eip1193Provider,
    earlier: SignedTransaction | undefined,
  ): Promise<void> {
    if (!earlier || mayReceive(provider, earlier) || (await isKnown(provider, earlier.hash)))
      return;
    throw new NonceGapError(earlier.hash, earlier.nonce);
  }

  /** True if the node lacks a transaction, and objects to it for another reason than its nonce. */
  async #isStuck(
    provider: Eip1193Provider,
    own: SignedTransaction,
    failure: unknown,
  ): Promise<boolean> {
    const kind = classifyFailure(failure, "eth_sendRawTransaction");
    if (kind === "refusal") {
      return classifySendFailure(failure) === "refused" && !(await isKnown(provider, own.hash));
    }
    // Unknown words may be how a hidden pool says "already known". A pool that shows the next
    // transaction is not hidden.
    const next = kind === "unknown" && this.get(own.nonce + 1n);
    return !!next && (await isKnown(provider, next.hash)) && !(await isKnown(provider, own.hash));
  }

  /** Transactions are added in nearly rising order, so the old ones are at the front. */
  #forgetBelow(floor: bigint): void {
    for (const nonce of this.#sent.keys()) {
      if (nonce < floor) this.#sent.delete(nonce);
      else if (nonce < this.#end) return;
    }
  }
}
