import { type Eip1193Provider, request, TransportError } from "@ethin/jsonrpc";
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
  /** The transaction with the highest nonce that a node took. */
  #last: { readonly nonce: bigint; readonly hash: Hash } | undefined;
  /** True while sends follow each other without a pause or a failure. */
  #inStep = false;

  constructor(account: Address) {
    this.#account = account;
  }

  send(send: Send): Promise<Hash> {
    if (this.#queue.activeCount() === 0) this.#inStep = false;
    return this.#queue.add(send, send);
  }

  async #run(send: Send): Promise<Hash> {
    const wasInStep = this.#inStep;
    this.#inStep = false;
    const nonce =
      send.nonce ?? (wasInStep && this.#last ? this.#last.nonce + 1n : await this.#sync(send));
    send.signal?.throwIfAborted();
    const hash = await broadcast(send.provider, send.sign(nonce));
    if (send.nonce === undefined || nonce === this.#last?.nonce) this.#last = { nonce, hash };
    this.#inStep = send.nonce === undefined;
    return hash;
  }

  /** The node's count, unless that lags behind a transaction of ours which the node still holds. */
  async #sync({ provider, signal }: Send): Promise<bigint> {
    const query = GetTransactionCountRequest(this.#account, "pending");
    const count = BigInt(await request(provider, query, { signal }));
    const last = this.#last;
    const lags = last && last.nonce >= count && (await isKnown(provider, last.hash));
    return lags ? last.nonce + 1n : count;
  }
}

const isKnown = async (provider: Eip1193Provider, hash: Hash) =>
  !!(await request(provider, GetTransactionByHashRequest(hash)));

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
    throw error instanceof TransportError ? new UncertainSendError(hash, error) : error;
  }
  return hash;
}
