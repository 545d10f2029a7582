import type { Receipt } from "@ethin/jsonrpc";
import { EthinError } from "@ethin/primitives/Errors";
import { type Hash, toHex } from "@ethin/primitives/Hash";
import type { TimeoutError } from "@ethin/utils";

/** The transaction was mined, as it was or repriced, and failed. */
export class TransactionRevertedError extends EthinError {
  override name = "TransactionRevertedError";

  constructor(
    /** The receipt, whose `status` is `0n`. */
    readonly receipt: Receipt,
  ) {
    super(
      `Transaction ${toHex(receipt.transactionHash)} reverted in block ${receipt.blockNumber}.`,
    );
  }
}

/** The wait ended first. The transaction may still be mined. */
export class ReceiptTimeoutError extends EthinError {
  override name = "ReceiptTimeoutError";

  constructor(
    /** The hash that was waited for. */
    readonly hash: Hash,
    cause: TimeoutError,
    lastFailure?: Error,
  ) {
    const note = lastFailure ? ` The last request failed: ${lastFailure.message}` : "";
    super(`Transaction ${toHex(hash)} was not confirmed within ${cause.ms} ms.${note}`, { cause });
  }
}

/**
 * How a replacement differs from the original. `repriced`: it has the same recipient, value and
 * data. `cancelled`: it sends nothing, to the sender itself. `replaced`: it does something else.
 * `unknown`: it may or may not be the same payment. Either the original was never seen, or it came
 * from a local signer, and the replacement does the same but is not from that signer.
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
