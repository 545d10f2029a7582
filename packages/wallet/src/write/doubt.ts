// A wallet gives no hash when its send fails, so nothing can be looked up: only the words remain.
import {
  classifyFailure,
  classifySendFailure,
  type Eip1193Provider,
  RpcError,
  TransportError,
} from "@ethin/jsonrpc";

/** The errors after which a wallet may have sent the transaction. */
export const unansweredSends = /* @__PURE__ */ new WeakSet<object>();

/** The wallets that pass on a node's answer unchecked, as viem's client of a key does. */
export const bareWallets = /* @__PURE__ */ new WeakSet<Eip1193Provider>();

function mayBeSent(error: RpcError, wallet: Eip1193Provider | undefined): boolean {
  const kind = classifySendFailure(error);
  if (kind === "uncertain" || kind === "already-known") return true;
  if (!wallet || !bareWallets.has(wallet)) return false;
  // A fallback or a gateway may have sent it twice, and a forwarder can fail in any words.
  return kind === "nonce-too-low" || classifyFailure(error, "eth_sendRawTransaction") === "unknown";
}

/** A failure that leaves the send in doubt is always a `TransportError`. */
export function explainFailure(error: unknown, wallet: Eip1193Provider | undefined): never {
  if (!(error instanceof RpcError) || !mayBeSent(error, wallet)) throw error;
  const message = `The transaction may have been sent. ${error.message}`;
  const details = { cause: error, status: error.status };
  const doubt = error instanceof TransportError ? error : new TransportError(message, details);
  unansweredSends.add(doubt);
  throw doubt;
}
