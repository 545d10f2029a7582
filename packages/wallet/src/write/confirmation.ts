import { type Eip1193Provider, parseReceipt, type Receipt, request } from "@ethin/jsonrpc";
import { BlockNumberRequest, GetTransactionReceiptRequest } from "@ethin/jsonrpc/Eth";
import type { Hash } from "@ethin/primitives/Hash";
import type { AccountNonce } from "./findByNonce.js";
import type { Origin } from "./origins.js";
import { TransactionReplacedError, TransactionRevertedError } from "./receiptErrors.js";
import { NonceWatch, type Replacement } from "./replacement.js";

/** How long a transaction may stay unmined before its signer checks that the node still has it. */
const RESEND_AFTER_MS = 10_000;

interface Wait {
  readonly provider: Eip1193Provider;
  readonly hash: Hash;
  readonly confirmations: number;
  readonly origin: Origin | undefined;
  readonly slot: AccountNonce | undefined;
}

/** Gives the function for one poll: the confirmed receipt, nothing yet, or a replacement's error. */
export function checkConfirmation({ provider, hash, confirmations, origin, slot }: Wait) {
  const watch = new NonceWatch(provider, hash, origin ?? slot);
  let replacement: Replacement | undefined;
  let wasUnmined = false;
  let resendAt = performance.now() + RESEND_AFTER_MS;

  /** A receipt is fetched anew each time, since a reorganization can move or drop its transaction. */
  async function fetchReceipt(of: Hash, signal: AbortSignal) {
    const [wire, head] = await Promise.all([
      request(provider, GetTransactionReceiptRequest(of), { signal }),
      confirmations > 1 && request(provider, BlockNumberRequest(), { signal }),
    ]);
    // A pending transaction can have a receipt without a block, and a preconfirmed one a zero hash.
    if (!wire?.blockNumber || wire.blockHash === null || /^0x0*$/.test(wire.blockHash)) return;
    const isDeep = !head || BigInt(head) - BigInt(wire.blockNumber) + 1n >= confirmations;
    return { confirmed: isDeep ? parseReceipt(wire) : undefined };
  }

  async function checkReplacement(signal: AbortSignal): Promise<void> {
    replacement ??= await watch.findReplacement({ signal });
    if (!replacement) return;
    const mined = await fetchReceipt(replacement.hash, signal);
    if (!mined) replacement = undefined;
    if (!replacement || !mined?.confirmed) return;
    // The caller may pay again after this error, so the original must never be sent again, even
    // after a reorganization.
    origin?.abandon();
    // `repriced` is taken for success.
    if (replacement.reason === "repriced" && mined.confirmed.status === 0n) {
      throw new TransactionRevertedError(mined.confirmed);
    }
    throw new TransactionReplacedError(hash, replacement.reason, mined.confirmed);
  }

  return async (signal: AbortSignal): Promise<Receipt | undefined> => {
    // The first poll asks for the receipt alone. Later ones ask for the count in the same batch.
    const [mined, isUsed] = await Promise.all([
      fetchReceipt(hash, signal),
      wasUnmined ? watch.isUsed({ signal }) : undefined,
    ]);
    wasUnmined = !mined;
    if (mined) return mined.confirmed;
    if (isUsed ?? (await watch.isUsed({ signal }))) await checkReplacement(signal);
    else if (origin && performance.now() >= resendAt) {
      // A failed resend does not end the wait, since the transaction may be mined anyway.
      await origin.resend(provider, { signal }).catch(() => {});
      resendAt = performance.now() + RESEND_AFTER_MS;
    }
    return undefined;
  };
}
