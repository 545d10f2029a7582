import { type Eip1193Provider, InternalError, request, TransportError } from "@ethin/jsonrpc";
import {
  GetTransactionByHashRequest,
  GetTransactionCountRequest,
  SendRawTransactionRequest,
} from "@ethin/jsonrpc/Eth";
import type { Address } from "@ethin/primitives/Address";
import { type Hash, toHex } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import * as Keccak256 from "@ethin/primitives/Keccak256";
import { AsyncQueue } from "@ethin/utils";
import { SignerError } from "../write/Signer.js";

/** No answer came, so the transaction may still be mined. Watch its `hash` before sending it again. */
export class UncertainSendError extends SignerError {
  override name = "UncertainSendError";

  constructor(
    readonly hash: Hash,
    cause: Error,
  ) {
    super(`Transaction ${toHex(hash)} may have been sent. ${cause.message}`, { cause });
  }
}

/** How many transactions a lane keeps track of. */
const REMEMBERED = 1024;

interface Send {
  readonly provider: Eip1193Provider;
  readonly signal: AbortSignal | undefined;
  /** Set by the caller, as when replacing a transaction. */
  readonly nonce: bigint | undefined;
  sign(nonce: bigint): Hex;
}

/**
 * Sends the transactions of one account on one chain, one at a time. A nonce is spent only when the
 * node has taken its transaction, so a failure leaves no gap.
 */
export class NonceLane {
  readonly #account: Address;
  readonly #queue = new AsyncQueue((send: Send) => this.#run(send));
  /** The latest transactions that a node took, by nonce, and whether the lane chose that nonce. */
  readonly #sent = new Map<bigint, { readonly hash: Hash; readonly isChosen: boolean }>();
  /** The next nonce, while sends follow each other without a pause or a failure. */
  #next: bigint | undefined;

  constructor(account: Address) {
    this.#account = account;
  }

  send(send: Send): Promise<Hash> {
    if (this.#queue.activeCount() === 0) this.#next = undefined;
    return this.#queue.add(send, send);
  }

  async #run(send: Send): Promise<Hash> {
    const next = this.#next;
    this.#next = undefined;
    const nonce = send.nonce ?? next ?? (await this.#sync(send));
    send.signal?.throwIfAborted();
    const hash = await broadcast(send.provider, send.sign(nonce));
    const isChosen = send.nonce === undefined;
    this.#sent.delete(nonce);
    this.#sent.set(nonce, { hash, isChosen });
    if (this.#sent.size > REMEMBERED) this.#sent.delete(this.#sent.keys().next().value as bigint);
    if (isChosen && !this.#sent.has(nonce + 1n)) this.#next = nonce + 1n;
    return hash;
  }

  /**
   * The first free nonce. A node's count can lag behind transactions of ours that it holds, and one
   * that it has dropped blocks all after it, so those from the count on are looked up.
   */
  async #sync({ provider, signal }: Send): Promise<bigint> {
    const query = GetTransactionCountRequest(this.#account, "pending");
    let free = BigInt(await request(provider, query, { signal }));
    const ahead = [...this.#sent].filter(([nonce]) => nonce >= free);
    for (const [nonce, { hash, isChosen }] of ahead.sort(([a], [b]) => Number(a - b))) {
      // A caller's own nonce may have skipped some, which are then still free.
      if ((nonce > free && !isChosen) || !(await isKnown(provider, hash, signal))) break;
      free = nonce + 1n;
    }
    return free;
  }
}

const isKnown = async (provider: Eip1193Provider, hash: Hash, signal?: AbortSignal) =>
  !!(await request(provider, GetTransactionByHashRequest(hash), { signal }));

/**
 * A failure may only mean that the answer was lost, so the node is asked whether it has the
 * transaction. It is never signed again under another nonce: that could pay twice.
 */
async function broadcast(provider: Eip1193Provider, signed: Hex): Promise<Hash> {
  const hash = Keccak256.hash(signed);
  try {
    await request(provider, SendRawTransactionRequest(signed));
  } catch (error) {
    if (await isKnown(provider, hash).catch(() => false)) return hash;
    // Another library's provider reports a broken connection without a code, as an internal error.
    const isUnanswered = error instanceof TransportError || error instanceof InternalError;
    throw isUnanswered ? new UncertainSendError(hash, error) : error;
  }
  return hash;
}
