import { type Eip1193Provider, parseReceipt, type Receipt, request } from "@ethin/jsonrpc";
import { BlockNumberRequest, GetTransactionReceiptRequest } from "@ethin/jsonrpc/Eth";
import * as Hash from "@ethin/primitives/Hash";
import type { Abortable } from "@ethin/query/call";
import { type Duration, InvalidOptionError, pollForReceipt, TimeoutError } from "@ethin/utils";

/** Options of `waitForReceipt`. */
export interface ReceiptOptions extends Abortable {
  /** How many blocks, its own included, must hold the transaction. 1 by default. */
  readonly confirmations?: number | undefined;
  /** The pause between polls. By default it grows from 50 ms to 2 seconds. */
  readonly interval?: Duration | undefined;
  /** 3 minutes by default. */
  readonly timeout?: Duration | undefined;
}

/** The transaction was mined, and failed. */
export class TransactionRevertedError extends Error {
  override name = "TransactionRevertedError";

  constructor(readonly receipt: Receipt) {
    super(
      `Transaction ${Hash.toHex(receipt.transactionHash)} reverted in block ${receipt.blockNumber}.`,
    );
  }
}

/** The wait ended first. The transaction may still be mined. */
export class ReceiptTimeoutError extends Error {
  override name = "ReceiptTimeoutError";

  constructor(
    readonly hash: Hash.Hash,
    cause: TimeoutError,
  ) {
    super(`Transaction ${Hash.toHex(hash)} was not confirmed within ${cause.ms} ms.`, { cause });
  }
}

/** Waits until a transaction is mined. One that reverted is a `TransactionRevertedError`. */
export async function waitForReceipt(
  provider: Eip1193Provider,
  transactionHash: Hash.Hash | `0x${string}`,
  { confirmations = 1, interval, timeout = 180_000, signal }: ReceiptOptions = {},
): Promise<Receipt> {
  const hash = Hash.from(transactionHash);
  if (!Number.isInteger(confirmations) || confirmations < 1) {
    throw new InvalidOptionError("confirmations", confirmations, "a whole number from 1");
  }

  // The receipt is fetched anew each time, since a reorganization can move or drop the transaction.
  async function confirmedReceipt() {
    const [wire, head] = await Promise.all([
      request(provider, GetTransactionReceiptRequest(hash), { signal }),
      confirmations > 1 && request(provider, BlockNumberRequest(), { signal }),
    ]);
    // Some nodes give a receipt without a block for a transaction that is still pending.
    if (!wire?.blockNumber) return null;
    const isDeep = !head || BigInt(head) - BigInt(wire.blockNumber) + 1n >= confirmations;
    return isDeep ? parseReceipt(wire) : null;
  }

  const pace =
    interval === undefined ? { interval: 50, factor: 2, maxInterval: 2000 } : { interval };
  const receipt = await pollForReceipt(hash, confirmedReceipt, { ...pace, timeout, signal }).catch(
    (error) => {
      throw error instanceof TimeoutError ? new ReceiptTimeoutError(hash, error) : error;
    },
  );
  if (receipt.status === 0n) throw new TransactionRevertedError(receipt);
  return receipt;
}
