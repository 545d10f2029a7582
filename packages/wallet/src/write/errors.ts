import { EthinError } from "@ethin/primitives/Errors";
import { type Hash, toHex } from "@ethin/primitives/Hash";

/** A signer is missing, has no account, or was given a key or a transaction that it cannot use. */
export class SignerError extends EthinError {
  override name = "SignerError";
}

/**
 * The node may have taken the transaction, and the signer will send it again if it has not. Do not
 * repeat the payment: wait for `hash`, or replace the transaction by naming its `nonce`.
 */
export class UncertainSendError extends SignerError {
  override name = "UncertainSendError";

  constructor(
    /** The hash of the transaction. */
    readonly hash: Hash,
    cause: Error,
    /** The nonce of the transaction. A local signer always gives it. */
    readonly nonce?: bigint,
  ) {
    super(`Transaction ${toHex(hash)} may have been sent. ${cause.message}`, { cause });
  }
}

/**
 * The node has lost an earlier transaction and refuses to take it again, so no later one could be
 * mined. The new transaction was not sent. Remove the cause, or replace the earlier transaction.
 */
export class StuckNonceError extends SignerError {
  override name = "StuckNonceError";

  constructor(
    /** The hash of the earlier transaction. */
    readonly earlierHash: Hash,
    /** The nonce to name in order to replace the earlier transaction. */
    readonly nonce: bigint,
    cause: Error,
  ) {
    const problem = `the node has lost transaction ${toHex(earlierHash)} and refuses it now`;
    const cure = `To replace it, send a transaction with nonce ${nonce}.`;
    super(`Nothing was sent, because ${problem}: "${cause.message}". ${cure}`, { cause });
  }
}

/**
 * An earlier transaction went to another endpoint, such as a fork or a private pool, and this node
 * does not have it. It may not be sent here, and no later one could be mined without it. The new
 * transaction was not sent.
 */
export class NonceGapError extends SignerError {
  override name = "NonceGapError";

  constructor(
    /** The hash of the earlier transaction. */
    readonly earlierHash: Hash,
    /** The nonce of the earlier transaction. */
    readonly nonce: bigint,
  ) {
    const problem = `transaction ${toHex(earlierHash)} went to another endpoint, and this one lacks it`;
    const cure = `Wait until it is mined, or replace it by naming nonce ${nonce}.`;
    super(`Nothing was sent, because ${problem}. ${cure} If that was a fork, make a new signer.`);
  }
}
