import type { AbiLike } from "@ethin/abi";
import { type Abortable, type AddressLike, refuseOptions } from "@ethin/call";
import {
  classifyFailure,
  DisconnectedError,
  type Eip1193Provider,
  type Quantity,
  type Receipt,
  RpcError,
} from "@ethin/jsonrpc";
import { checkWatcherOptions } from "@ethin/jsonrpc/internal/head";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import {
  type Duration,
  followSignal,
  InvalidOptionError,
  TimeoutError,
  withTimeout,
} from "@ethin/utils";
import type { AccountNonce } from "../node/findByNonce.js";
import { Rounds } from "../node/Rounds.js";
import { toBigInt } from "../quantity.js";
import {
  ReceiptTimeoutError,
  TransactionReplacedError,
  TransactionRevertedError,
} from "./errors.js";
import { explainRevert } from "./explainRevert.js";
import { explainTimeout } from "./explainTimeout.js";
import { abis, origins, recentOrigins } from "./origins.js";
import { type Finding, ReceiptWatch } from "./ReceiptWatch.js";

/** How long the node is given to explain a revert or a timeout. */
const EXPLAIN_MS = 3000;

/** The pauses before a round that failed, or left things unclear, is made again. */
const RETRY = { firstMs: 50, longestMs: 2000 };

/** Options of `waitForReceipt`. */
export interface ReceiptOptions extends Abortable {
  /** How many blocks, its own included, must hold the transaction. 1 by default. */
  readonly confirmations?: number | undefined;
  /** The pause between polls of the head. By default it grows from 250 ms to 2 seconds or more. */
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
  /** The errors to decode a revert by. By default, the ABI of the write that gave the hash. */
  readonly abi?: AbiLike | undefined;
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
  const { interval } = checkWatcherOptions({
    interval: options.interval ?? (options as { pollingInterval?: number }).pollingInterval,
  });
  const hash = printAsHex(Hash.from(transactionHash));
  if (!Number.isInteger(confirmations) || confirmations < 1) {
    throw new InvalidOptionError("confirmations", confirmations, "a whole number from 1");
  }
  refuseOptions(options, ["onReplaced"], "replaced by a catch of TransactionReplacedError");
  const origin = origins.get(transactionHash as object) ?? recentOrigins.get(Hash.toHex(hash));
  const abi = options.abi ?? abis.get(transactionHash as object) ?? [];
  // The hash in an error can be waited for again.
  if (origin) origins.set(hash, origin);
  abis.set(hash, abi);
  const watch = new ReceiptWatch({ hash, confirmations, origin, slot: toSlot(options) });

  /** An explanation is a courtesy: the outcome stands without it. */
  const explain = <Answer>(ask: (options: Abortable) => Promise<Answer>) =>
    withTimeout((signal) => ask({ signal }), { ms: EXPLAIN_MS, signal }).catch(() => undefined);

  const trouble: Trouble = {};
  const found = await withTimeout((signal) => follow(provider, watch, interval, trouble, signal), {
    ms: timeout,
    signal,
  }).catch(async (error) => {
    if (!(error instanceof TimeoutError) || signal?.aborted) throw error;
    const reason = await explain((given) => explainTimeout(provider, hash, watch.original, given));
    throw new ReceiptTimeoutError(hash, error, trouble.lastFailure, reason);
  });

  const { receipt } = found;
  const hasFailed = receipt.status === 0n;
  if (found.state === "replaced") {
    // The caller may pay again now, so the original must never be sent again, even after a
    // reorganization.
    origin?.abandon();
    // `repriced` is taken for success.
    const isFailedTwin = found.reason === "repriced" && hasFailed;
    if (!isFailedTwin) throw new TransactionReplacedError(hash, found.reason, receipt);
  }
  if (!hasFailed) return receipt;
  const details = await explain((given) => explainRevert(provider, receipt, abi, given));
  throw new TransactionRevertedError(receipt, details);
}

interface Trouble {
  lastFailure?: RpcError | undefined;
}

/** Looks at each new head, until the transaction or its replacement has its confirmations. */
async function follow(
  provider: Eip1193Provider,
  watch: ReceiptWatch,
  interval: number | undefined,
  trouble: Trouble,
  timeUp: AbortSignal,
): Promise<Extract<Finding, { receipt: Receipt }>> {
  const { signal, abort } = followSignal(timeUp);
  let hasAnswered = false;
  let pause = RETRY.firstMs;
  try {
    const rounds = new Rounds(provider, signal, interval);
    for (;;) {
      let finding: Finding = { state: "unclear" };
      try {
        finding = await watch.look(rounds);
        trouble.lastFailure = undefined;
        hasAnswered = true;
      } catch (error) {
        // A node that has answered once has the method and accepts our API key, so later refusals
        // are treated as temporary.
        if (!(error instanceof RpcError) || (!hasAnswered && isFinal(error))) throw error;
        trouble.lastFailure = error;
      }
      if ("receipt" in finding) return finding;
      const isUnclear = finding.state === "unclear";
      await rounds.next(isUnclear ? (interval ?? pause) : undefined);
      pause = isUnclear ? Math.min(2 * pause, RETRY.longestMs) : RETRY.firstMs;
    }
  } finally {
    abort();
  }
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
