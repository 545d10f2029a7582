import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, request } from "@ethin/jsonrpc";
import { GetTransactionByHashRequest } from "@ethin/jsonrpc/Eth";
import type { Hash } from "@ethin/primitives/Hash";
import { origins } from "./origins.js";

/**
 * Finding the transaction proves that it was taken. Not finding it proves nothing, since the pool
 * may be hidden or the backend may lag.
 */
export const isKnown = (provider: Eip1193Provider, hash: Hash) =>
  request(provider, GetTransactionByHashRequest(hash)).then(Boolean, () => false);

/**
 * True if the node has a transaction that was sent before. A local signer may hand over the same
 * bytes again to find out. It never throws, since an error could be taken for a refusal.
 */
export async function confirmSend(provider: Eip1193Provider, hash: Hash, options: Abortable) {
  const confirmed = origins.get(hash)?.confirm(provider, options);
  return confirmed?.catch(() => false) ?? isKnown(provider, hash);
}
