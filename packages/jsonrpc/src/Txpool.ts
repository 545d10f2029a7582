import type { Address } from "@ethin/primitives/Address";
import { build } from "./encode/build.js";
import { encodeAddress } from "./encode/values.js";
import type { TransactionsByNonce } from "./methods/results.js";
import type { RpcRequest } from "./types/provider.js";
import type { HexString } from "./types/wire.js";

/** `pending` can be mined now; `queued` waits behind a missing nonce. */
type Pool<Content> = { pending: Content; queued: Content };

/** How many transactions the pool holds. */
export function StatusRequest(): RpcRequest<Pool<HexString>, "txpool_status"> {
  return build("txpool_status");
}

/** The pooled transactions, by sender and nonce. */
export function ContentRequest(): RpcRequest<
  Pool<Record<HexString, TransactionsByNonce>>,
  "txpool_content"
> {
  return build("txpool_content");
}

/** The pooled transactions of one sender, by nonce. */
export function ContentFromRequest(
  address: Address,
): RpcRequest<Pool<TransactionsByNonce>, "txpool_contentFrom"> {
  return build("txpool_contentFrom", encodeAddress(address));
}

/** A line of text for each pooled transaction, by sender and nonce. */
export function InspectRequest(): RpcRequest<
  Pool<Record<HexString, Record<string, string>>>,
  "txpool_inspect"
> {
  return build("txpool_inspect");
}
