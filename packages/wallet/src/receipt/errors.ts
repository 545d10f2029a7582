import type { Revert } from "@ethin/abi";
import type { Receipt } from "@ethin/jsonrpc";
import { EthinError } from "@ethin/primitives/Errors";
import { type Hash, toHex } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import type { TimeoutError } from "@ethin/utils";

export type RevertDetails = Partial<Pick<TransactionRevertedError, "reason" | "revert" | "data">>;

/** The transaction was mined, as it was or repriced, and failed. */
export class TransactionRevertedError extends EthinError {
  override name = "TransactionRevertedError";
  /** The decoded revert as text, `out of gas`, or the node's words for another halt, if it shows any. */
  readonly reason: string | undefined;
  /** The decoded revert. */
  readonly revert: Revert | undefined;
  /** The revert data. */
  readonly data: Hex | undefined;

  constructor(
    /** The receipt, whose `status` is `0n`. */
    readonly receipt: Receipt,
    { reason, revert, data }: RevertDetails = {},
  ) {
    const verb = reason && !revert ? "failed" : "reverted";
    const what = `Transaction ${toHex(receipt.transactionHash)} ${verb} in block ${receipt.blockNumber}`;
    // A contract can revert with a megabyte of text.
    super((reason ? `${what}: ${reason}` : `${what}.`).slice(0, 1000));
    this.reason = reason;
    this.revert = revert;
    this.data = data;
  }
}

const TIMEOUT_REASONS = {
  "fees-too-low": "Its fees are too low.",
  "nonce-gap": "The node lacks a transaction with an earlier nonce.",
  "earlier-nonce": "A transaction with an earlier nonce is stuck.",
  "not-found": "The node does not know it.",
  "nonce-used": "Its nonce is used, and the node cannot show by what.",
  unconfirmed: "It is mined, but lacks its receipt or its confirmations.",
  pending: "It waits in the pool.",
  "no-answer": "The node did not say why.",
};

/** What kept a transaction from being confirmed when its wait ended. */
export type TimeoutReason = keyof typeof TIMEOUT_REASONS;

/** The wait ended first. The transaction may still be mined. */
export class ReceiptTimeoutError extends EthinError {
  override name = "ReceiptTimeoutError";

  constructor(
    /** The hash that was waited for. */
    readonly hash: Hash,
    cause: TimeoutError,
    lastFailure?: Error,
    /** What keeps it from being confirmed. */
    readonly reason: TimeoutReason = "no-answer",
  ) {
    const what = `Transaction ${toHex(hash)} was not confirmed within ${cause.ms} ms.`;
    const note = lastFailure ? ` The last request failed: ${lastFailure.message}` : "";
    super(`${what} ${TIMEOUT_REASONS[reason]}${note}`, { cause });
  }
}

/**
 * How a replacement differs from the original. `repriced`: it has the same recipient, value and
 * data, and for a local signer's transaction, that signer sent it in its place. `cancelled`: it sends
 * nothing, to the sender itself. `replaced`: it is another payment, or an EIP-7702 authorization.
 * `unknown`: it may or may not be the same payment, as when the original was never seen, or its
 * hash comes with `from` and `nonce` from another process.
 */
export type ReplacementReason = "repriced" | "cancelled" | "replaced" | "unknown";

/** Another transaction was mined with the same nonce, so this one cannot be. */
export class TransactionReplacedError extends EthinError {
  override name = "TransactionReplacedError";

  constructor(
    /** The hash that was waited for. */
    readonly hash: Hash,
    /** After `repriced`, the replacement has made the same payment or call. */
    readonly reason: ReplacementReason,
    /** The receipt of the replacement. */
    readonly receipt: Receipt,
  ) {
    const replacement = `${toHex(receipt.transactionHash)} in block ${receipt.blockNumber}`;
    const verb = reason === "unknown" ? "repriced or replaced" : reason;
    super(`Transaction ${toHex(hash)} was ${verb} by ${replacement}.`);
  }
}
