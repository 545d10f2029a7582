import { TimeoutError } from "./internal/errors.js";
import { type PollOptions, poll } from "./poll.js";

/** Any EIP-1193 provider. */
export interface ReceiptProvider {
  request(request: {
    method: "eth_getTransactionReceipt";
    params: [`0x${string}`];
  }): Promise<unknown>;
}

/** The code by which a node says that it cannot answer now, as geth does while it indexes. */
const SERVER_ERROR = -32000;

/** ethers keeps the node's error inside its own. */
function isServerError(thrown: unknown): boolean {
  const { code, error } = Object(thrown);
  return code === SERVER_ERROR || error?.code === SERVER_ERROR;
}

/**
 * Polls until a transaction has a receipt. A transaction that reverted has one too. A node's error
 * with the code -32000 is thrown only if it lasts until the time is up.
 *
 * @example
 * ```ts
 * import { pollForReceipt } from "ethin/utils";
 *
 * declare const hash: string;
 * declare function getReceipt(hash: string): Promise<object | null>;
 * await pollForReceipt(hash, getReceipt, { timeout: "2 minutes" });
 * ```
 *
 * @param hash - The transaction's hash, in the form that `getReceipt` takes.
 * @param getReceipt - Gives the receipt, or `null` or `undefined` while there is none.
 * @param options - The options of `poll`. By default it asks every second, for a minute.
 * @returns The receipt.
 * @throws `TimeoutError` when the time is up, the signal's reason, or what `getReceipt` throws.
 */
export function pollForReceipt<Hash, Receipt>(
  hash: Hash,
  getReceipt: (hash: Hash) => Receipt | PromiseLike<Receipt>,
  options?: PollOptions<NonNullable<Receipt>>,
): Promise<NonNullable<Receipt>>;
/**
 * Polls a provider until a transaction has a receipt.
 *
 * @param provider - Any EIP-1193 provider.
 * @param hash - The transaction's hash, as hex or bytes.
 * @param options - The options of `poll`. By default it asks every second, for a minute.
 * @returns The receipt as the node sent it.
 * @throws `TimeoutError` when the time is up, the signal's reason, or the provider's error.
 */
export function pollForReceipt<Receipt = Record<string, unknown>>(
  provider: ReceiptProvider,
  hash: string | Uint8Array,
  options?: PollOptions<Receipt>,
): Promise<Receipt>;
export function pollForReceipt(
  first: unknown,
  second: string | Uint8Array | ((hash: unknown) => unknown),
  options: PollOptions<unknown> = {},
): Promise<unknown> {
  const getReceipt = () =>
    typeof second === "function"
      ? second(first)
      : (first as ReceiptProvider).request({
          method: "eth_getTransactionReceipt",
          params: [toHex(second)],
        });
  let lastError: unknown;
  return poll(getReceipt, {
    ...options,
    validate(receipt) {
      lastError = undefined;
      return receipt != null && (options.validate?.(receipt) ?? true);
    },
    shouldRetry(error) {
      lastError = isServerError(error) ? error : undefined;
      return lastError !== undefined || !!options.shouldRetry?.(error);
    },
  }).catch((error) => {
    // An error that has lasted to the end says more than the timeout.
    throw (error instanceof TimeoutError && !options.signal?.aborted && lastError) || error;
  });
}

function toHex(hash: string | Uint8Array): `0x${string}` {
  if (typeof hash === "string") return hash as `0x${string}`;
  return `0x${Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
