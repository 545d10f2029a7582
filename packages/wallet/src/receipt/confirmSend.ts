import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Hash } from "@ethin/primitives/Hash";
import { isKnown } from "../node/findByNonce.js";
import { origins } from "./origins.js";

/**
 * True if the node has a transaction that was sent before. A local signer may hand over the same
 * bytes again to find out. It never throws, since an error could be taken for a refusal.
 */
export async function confirmSend(provider: Eip1193Provider, hash: Hash, options: Abortable) {
  const confirmed = origins.get(hash)?.confirm(provider, options);
  return confirmed?.catch(() => false) ?? isKnown(provider, hash);
}
