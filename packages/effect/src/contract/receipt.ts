import * as Core from "@ethin/contract";
import type { Receipt } from "@ethin/jsonrpc";
import type { Hash } from "@ethin/primitives/Hash";
import type * as Duration from "effect/Duration";
import type * as Effect from "effect/Effect";
import * as Exit from "effect/Exit";
import * as Option from "effect/Option";
import { optionalMillis } from "../duration.js";
import { type RequestError, WaitForTransactionReceiptError } from "../errors/classes.js";
import { describe, isRequestError } from "../errors/convert.js";
import { bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import { awaiting } from "../sends/runs.js";

/** Options of `waitForTransactionReceipt`. */
export interface ReceiptOptions
  extends Pick<Core.ReceiptOptions, "abi" | "confirmations" | "from" | "nonce"> {
  /** The pause between polls. By default it grows from 50 ms to 2 seconds. */
  readonly interval?: Duration.Input | undefined;
  /** How long to wait in all. 3 minutes by default. */
  readonly timeout?: Duration.Input | undefined;
}

/**
 * Waits until a transaction is mined. It keeps waiting while the node is away or behind.
 *
 * @example
 * ```ts
 * import { waitForTransactionReceipt } from "ethin/effect";
 *
 * declare const hash: string;
 * const receipt = waitForTransactionReceipt(hash, { confirmations: 3 });
 * ```
 * @param hash The hash that a send gave, or its hex.
 * @param options How many confirmations to wait for, and for how long.
 * @returns An effect that gives the receipt of a transaction that succeeded. Otherwise it fails with
 * a `WaitForTransactionReceiptError`, whose `reason` says what happened.
 */
export function waitForTransactionReceipt(
  hash: Hash | string,
  options: ReceiptOptions = {},
): Effect.Effect<Receipt, WaitForTransactionReceiptError | RequestError, ProviderService> {
  const wait = bridged(
    ({ provider, signal }) =>
      Core.waitForReceipt(provider, hash as Hash, {
        ...options,
        interval: optionalMillis("interval", options.interval),
        timeout: optionalMillis("timeout", options.timeout),
        signal,
      }),
    (thrown, failure) =>
      isRequestError(failure)
        ? failure
        : new WaitForTransactionReceiptError({ ...describe(thrown), hash, ...explain(thrown) }),
  );
  return awaiting(hash, wait, outcomeOf);
}

/** After these, nothing was paid and nothing will be, so a retry sends a new transaction. */
const UNPAID = ["reverted", "cancelled", "replaced"];

function outcomeOf(exit: Exit.Exit<Receipt, WaitForTransactionReceiptError | RequestError>) {
  if (Exit.isSuccess(exit)) return "paid";
  const error = Option.getOrUndefined(Exit.findErrorOption(exit));
  const isUnpaid =
    error?._tag === "WaitForTransactionReceiptError" && UNPAID.includes(error.reason);
  return isUnpaid ? "unpaid" : undefined;
}

function explain(thrown: unknown): Pick<WaitForTransactionReceiptError, "reason" | "receipt"> {
  if (thrown instanceof Core.TransactionReplacedError) {
    return { reason: thrown.reason, receipt: thrown.receipt };
  }
  if (thrown instanceof Core.TransactionRevertedError) {
    return { reason: "reverted", receipt: thrown.receipt };
  }
  return { reason: thrown instanceof Core.ReceiptTimeoutError ? "timeout" : "invalid" };
}
