import { ReceiptTimeoutError, TransactionRevertedError, waitForReceipt } from "@ethin/contract";
import type { Receipt } from "@ethin/jsonrpc";
import * as Hash from "@ethin/primitives/Hash";
import type * as Duration from "effect/Duration";
import type * as Effect from "effect/Effect";
import { optionalMillis } from "../duration.js";
import { type RequestError, WaitForTransactionReceiptError } from "../errors/classes.js";
import { describe, isRequestError } from "../errors/convert.js";
import type { ProviderService } from "../provider/Provider.js";
import { bridged } from "./bridge.js";

/** Options of `waitForTransactionReceipt`. */
export interface ReceiptOptions {
  /** How many blocks, its own included, must hold the transaction. 1 by default. */
  readonly confirmations?: number | undefined;
  /** The pause between polls. By default it grows from 50 ms to 2 seconds. */
  readonly interval?: Duration.Input | undefined;
  /** 3 minutes by default. */
  readonly timeout?: Duration.Input | undefined;
}

/** Waits until a transaction is mined. One that reverted is an error, which holds the receipt. */
export function waitForTransactionReceipt(
  hash: Hash.Hash | string,
  options: ReceiptOptions = {},
): Effect.Effect<Receipt, WaitForTransactionReceiptError | RequestError, ProviderService> {
  return bridged(
    ({ provider, signal }) =>
      waitForReceipt(provider, Hash.from(hash), {
        confirmations: options.confirmations,
        interval: optionalMillis("interval", options.interval),
        timeout: optionalMillis("timeout", options.timeout),
        signal,
      }),
    (thrown, failure) => {
      if (isRequestError(failure)) return failure;
      const receipt = thrown instanceof TransactionRevertedError ? thrown.receipt : undefined;
      const unmined = thrown instanceof ReceiptTimeoutError ? "timeout" : "invalid";
      const reason = receipt ? "reverted" : unmined;
      return new WaitForTransactionReceiptError({ ...describe(thrown), hash, reason, receipt });
    },
  );
}
