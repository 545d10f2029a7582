import { type PollOptions, poll } from "./poll.js";

/** Any EIP-1193 provider. */
export interface ReceiptProvider {
  request(request: {
    method: "eth_getTransactionReceipt";
    params: [`0x${string}`];
  }): Promise<unknown>;
}

/** geth answers so, in place of `null`, until it has indexed its blocks. */
function isIndexing(error: unknown): boolean {
  return /indexing is in progress/i.test(String((error as Error | null)?.message));
}

/**
 * Polls until a transaction has a receipt, also one that reverted. Takes the options of `poll`.
 *
 * @example
 * ```ts
 * import { pollForReceipt } from "ethin/utils";
 *
 * declare function getReceipt(hash: string): Promise<{ status: string } | null>;
 * const { status } = await pollForReceipt(`0x${"ab".repeat(32)}`, getReceipt, { timeout: "2 minutes" });
 * ```
 */
export function pollForReceipt<Hash, Receipt>(
  hash: Hash,
  getReceipt: (hash: Hash) => Receipt | PromiseLike<Receipt>,
  options?: PollOptions<NonNullable<Receipt>>,
): Promise<NonNullable<Receipt>>;
/** Asks a provider, and gives the receipt in wire form. */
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
  return poll(getReceipt, {
    ...options,
    validate: (receipt) => receipt != null && (options.validate?.(receipt) ?? true),
    shouldRetry: (error) => isIndexing(error) || !!options.shouldRetry?.(error),
  });
}

function toHex(hash: string | Uint8Array): `0x${string}` {
  if (typeof hash === "string") return hash as `0x${string}`;
  return `0x${Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
