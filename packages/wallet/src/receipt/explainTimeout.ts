import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, request, type WireTransaction } from "@ethin/jsonrpc";
import {
  GetBlockByNumberRequest,
  GetTransactionByHashRequest,
  MaxPriorityFeePerGasRequest,
} from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { type AccountNonce, countTransactions } from "../node/findByNonce.js";
import type { TimeoutReason } from "./errors.js";

/** What keeps a transaction from being confirmed, as the node shows it now. */
export async function explainTimeout(
  provider: Eip1193Provider,
  hash: Hash,
  known: AccountNonce | undefined,
  options: Abortable,
): Promise<TimeoutReason> {
  const shown = await request(provider, GetTransactionByHashRequest(hash), options);
  if (shown?.blockNumber) return "unconfirmed";
  const slot = shown ? { from: Address.from(shown.from), nonce: BigInt(shown.nonce) } : known;
  if (!slot) return "not-found";
  const [mined, pending, isCheap] = await Promise.all([
    countTransactions(provider, slot.from, "latest", options),
    countTransactions(provider, slot.from, "pending", options),
    shown && offersTooLittle(provider, shown, options),
  ]);
  if (mined > slot.nonce) return "nonce-used";
  if (mined < slot.nonce && pending >= slot.nonce) return "earlier-nonce";
  if (!shown) return "not-found";
  if (mined < slot.nonce) return "nonce-gap";
  return isCheap ? "fees-too-low" : "pending";
}

async function offersTooLittle(
  provider: Eip1193Provider,
  { gasPrice, maxFeePerGas, maxPriorityFeePerGas }: WireTransaction,
  options: Abortable,
): Promise<boolean> {
  const [block, usualTip] = await Promise.all([
    request(provider, GetBlockByNumberRequest("latest", false), options),
    request(provider, MaxPriorityFeePerGasRequest(), options).then(BigInt, () => 0n),
  ]);
  const room = BigInt(maxFeePerGas ?? gasPrice ?? 0) - BigInt(block?.baseFeePerGas ?? 0);
  return room < usualTip || BigInt(maxPriorityFeePerGas ?? room) < usualTip;
}
