import type { Abortable } from "@ethin/call";
import {
  type Eip1193Provider,
  request,
  type WireBlock,
  type WireTransaction,
} from "@ethin/jsonrpc";
import {
  BlockNumberRequest,
  GetBlockByNumberRequest,
  GetTransactionByHashRequest,
  GetTransactionCountRequest,
} from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { max } from "../quantity.js";

/** One nonce of one account. */
export interface AccountNonce {
  readonly from: Address.Address;
  readonly nonce: bigint;
}

/** The mined transaction that used a nonce: as its own, or in an EIP-7702 authorization. */
export interface NonceUser {
  readonly transaction: WireTransaction;
  readonly byAuthorization: boolean;
}

/**
 * The user of a nonce, or else what is known: the node shows no use of it, it
 * was used before the blocks searched, or it was used and the node cannot say by what.
 */
export type NonceUse = NonceUser | "unused" | "earlier" | "untraced";

/**
 * Finding the transaction proves that it was taken. Not finding it proves nothing, since the pool
 * may be hidden or the backend may lag.
 */
export const isKnown = (provider: Eip1193Provider, hash: Hash) =>
  request(provider, GetTransactionByHashRequest(hash)).then(Boolean, () => false);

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
    const transaction = block?.transactions.find(isMatch);
    if (transaction) return { transaction, byAuthorization: false };
    const carrier = block && (await findCarrier(provider, { from, nonce }, block, { signal }));
    return carrier ? { transaction: carrier, byAuthorization: true } : known;
  } catch {
    return known;
  }
}

/**
 * The transaction that carries an authorization with this nonce, in a block that has no transaction
 * of the account with it. Counts by hash prove that this very block used the nonce.
 */
async function findCarrier(
  provider: Eip1193Provider,
  { from, nonce }: AccountNonce,
  block: Pick<WireBlock, "hash" | "parentHash"> & { transactions: readonly WireTransaction[] },
  options: Abortable,
): Promise<WireTransaction | undefined> {
  const carrier = block.transactions.find(({ authorizationList }) =>
    authorizationList?.some((each) => BigInt(each.nonce) === nonce),
  );
  if (!carrier) return undefined;
  async function isUsedAt(blockHash: unknown) {
    const query = { method: "eth_getTransactionCount", params: [from, { blockHash }] };
    return BigInt(await request<string>(provider, query, options)) > nonce;
  }
  return (await isUsedAt(block.hash)) && !(await isUsedAt(block.parentHash)) ? carrier : undefined;
}
