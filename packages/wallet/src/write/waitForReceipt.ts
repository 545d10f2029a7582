import { type Abortable, type AddressLike, refuseOptions } from "@ethin/call";
import {
  classifyFailure,
  DisconnectedError,
  type Eip1193Provider,
  type Quantity,
  type Receipt,
  RpcError,
} from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import { type Duration, InvalidOptionError, poll, TimeoutError } from "@ethin/utils";
import { toBigInt } from "../quantity.js";
import { checkConfirmation } from "./confirmation.js";
import type { AccountNonce } from "./findByNonce.js";
import { origins } from "./origins.js";
import { ReceiptTimeoutError, TransactionRevertedError } from "./receiptErrors.js";

/** Options of `waitForReceipt`. */
export interface ReceiptOptions extends Abortable {
  /** How many blocks, its own included, must hold the transaction. 1 by default. */
  readonly confirmations?: number | undefined;
  /** The pause between polls. By default it grows from 50 ms to 2 seconds. */
  readonly interval?: Duration | undefined;
  /** How long to wait in all. 3 minutes by default. */
  readonly timeout?: Duration | undefined;
  /**
   * The sender. With `nonce`, it lets the wait notice a replacement when the node does not show the
   * original. By default both come from the local signer that gave the hash, or from the node.
   */
  readonly from?: AddressLike | undefined;
  /** The nonce of the transaction. It goes with `from`, and has the same default. */
  readonly nonce?: Quantity | undefined;
}

/**
 * Waits until a transaction is mined. It keeps waiting while the node is away or behind.
 *
 * @example
 * ```ts
 * import { waitForReceipt } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const hash: `0x${string}`;
 * const provider = http("http://127.0.0.1:8545");
 * const receipt = await waitForReceipt(provider, hash, {
 *   confirmations: 3,
 * });
 * ```
 * @param provider Any EIP-1193 provider.
 * @param transactionHash The hash that a send gave, or its hex.
 * @param options How many confirmations to wait for, and for how long.
 * @returns The receipt of a transaction that succeeded.
 * @throws `TransactionRevertedError` if it failed, `TransactionReplacedError` if another transaction
 * took its nonce, `ReceiptTimeoutError` when the time is up, and an `RpcError` if the node refuses
 * the very first request.
 */
export async function waitForReceipt(
  provider: Eip1193Provider,
  transactionHash: Hash.Hash | `0x${string}`,
  options: ReceiptOptions = {},
): Promise<Receipt> {
  const { confirmations = 1, timeout = 180_000, signal } = options;
  // viem's name is honoured, since an error after a send invites the caller to pay again.
  const interval = options.interval ?? (options as { pollingInterval?: number }).pollingInterval;
  const hash = printAsHex(Hash.from(transactionHash));
  if (!Number.isInteger(confirmations) || confirmations < 1) {
    throw new InvalidOptionError("confirmations", confirmations, "a whole number from 1");
  }
  refuseOptions(options, ["onReplaced"], "replaced by a catch of TransactionReplacedError");
  const origin = origins.get(transactionHash as object);
  // The hash in an error can be waited for again.
  if (origin) origins.set(hash, origin);
  const check = checkConfirmation({ provider, hash, confirmations, origin, slot: toSlot(options) });

  let lastFailure: RpcError | undefined;
  let hasAnswered = false;
  async function attempt(ended: AbortSignal): Promise<Receipt | undefined> {
    try {
      const receipt = await check(ended);
      lastFailure = undefined;
      hasAnswered = true;
      return receipt;
    } catch (error) {
      // A node that has answered once has the method and accepts our API key, so later refusals are
      // treated as temporary.
      if (!(error instanceof RpcError) || (!hasAnswered && isFinal(error))) throw error;
      lastFailure = error;
      return undefined;
    }
  }

  const pace =
    interval === undefined ? { interval: 50, factor: 2, maxInterval: 2000 } : { interval };
  const receipt = await poll(attempt, { ...pace, timeout, signal }).catch((error) => {
    throw error instanceof TimeoutError ? new ReceiptTimeoutError(hash, error, lastFailure) : error;
  });
  if (receipt.status === 0n) throw new TransactionRevertedError(receipt);
  return receipt;
}

const isFinal = (error: RpcError) =>
  classifyFailure(error, "eth_getTransactionReceipt") === "refusal" &&
  !(error instanceof DisconnectedError);

function toSlot({ from, nonce }: ReceiptOptions): AccountNonce | undefined {
  if (from === undefined && nonce === undefined) return undefined;
  if (from === undefined) throw new InvalidOptionError("from", from, "given with nonce");
  if (nonce === undefined) throw new InvalidOptionError("nonce", nonce, "given with from");
  return { from: Address.from(from), nonce: toBigInt(nonce) };
}
