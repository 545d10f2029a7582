import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, request, type WireTransaction } from "@ethin/jsonrpc";
import {
  BlockNumberRequest,
  GetBlockByNumberRequest,
  GetTransactionCountRequest,
} from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import { max } from "./fees.js";

/** One nonce of one account. */
export interface AccountNonce {
  readonly from: Address.Address;
  readonly nonce: bigint;
}

/**
 * The mined transaction that used a nonce, or else what is known: the node shows no use of it, it
 * was used before the blocks searched, or it was used and the node cannot say by what.
 */
export type NonceUse = WireTransaction | "unused" | "earlier" | "untraced";

/** How many transactions an account has sent, as of a block. */
export async function countTransactions(
  provider: Eip1193Provider,
  account: Address.Address,
  block: bigint | "latest" | "pending",
  options: Abortable,
): Promise<bigint> {
  return BigInt(await request(provider, GetTransactionCountRequest(account, block), options));
}

/**
 * Searches back from the head for the block in which the account's count passed the nonce. Only that
 * block's own list is taken as proof, since each count may come from another backend. Never throws.
 */
export async function findByNonce(
  provider: Eip1193Provider,
  { from, nonce }: AccountNonce,
  { signal, depth = Infinity }: Abortable & { readonly depth?: number },
): Promise<NonceUse> {
  const isUsedAt = async (block: bigint) =>
    (await countTransactions(provider, from, block, { signal })) > nonce;
  let known: NonceUse = "unused";
  try {
    const head = BigInt(await request(provider, BlockNumberRequest(), { signal }));
    if (!(await isUsedAt(head))) return known;
    known = "untraced";

    let used = head;
    let unused = max(0n, head - 1n);
    while (await isUsedAt(unused)) {
      if (unused === 0n || head - unused >= depth) return "earlier";
      used = unused;
      unused = max(0n, head - 2n * (head - unused));
    }
    while (used - unused > 1n) {
      const middle = (used + unused) / 2n;
      if (await isUsedAt(middle)) used = middle;
      else unused = middle;
    }

    const block = await request(provider, GetBlockByNumberRequest(used, true), { signal });
    const sender = Address.toHex(from);
    const isMatch = (each: WireTransaction) =>
      each.from.toLowerCase() === sender && BigInt(each.nonce) === nonce;
    return block?.transactions.find(isMatch) ?? known;
  } catch {
    return known;
  }
}
