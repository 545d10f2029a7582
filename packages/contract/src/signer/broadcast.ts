// What became of one signed transaction that was handed to a node.
import {
  classifySendFailure,
  type Eip1193Provider,
  type RequestOptions,
  type RpcError,
  request,
} from "@ethin/jsonrpc";
import { GetTransactionByHashRequest, SendRawTransactionRequest } from "@ethin/jsonrpc/Eth";
import * as Hash from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import { sleep } from "@ethin/utils";
import { countTransactions, findByNonce, type Slot } from "../write/findByNonce.js";

export interface Signed extends Slot {
  readonly raw: Hex;
  readonly hash: Hash.Hash;
  /** The provider that it was first sent through. */
  readonly provider: Eip1193Provider;
}

/**
 * `uncertain`: it may be mined. The others are refusals, after which it cannot be: another
 * transaction was mined with its nonce (`outrun`), one in the pool has the nonce (`occupied`), the
 * node calls the nonce too low but shows no use of it (`unexplained`), or there is some other reason
 * (`refused`).
 */
export interface Failure {
  readonly state: "uncertain" | "outrun" | "occupied" | "unexplained" | "refused";
  readonly error: RpcError;
}

/** The pauses, in milliseconds, before each look at who used a nonce, while backends catch up. */
const PAUSES = [0, 250, 750];

/** A nonce that was already used this many blocks ago was not used by what has just been signed. */
const RECENT_BLOCKS = 64;

/** viem's client would otherwise resend without telling, and hide that an answer was lost. */
const NO_HIDDEN_RETRIES = { retryCount: 0 };

/** Hands the bytes over. It gives the error, unless the node took them or had them already. */
async function submit(
  provider: Eip1193Provider,
  { raw }: Signed,
  retry?: false,
): Promise<RpcError | undefined> {
  try {
    await request(provider, SendRawTransactionRequest(raw), { ...NO_HIDDEN_RETRIES, retry });
    return undefined;
  } catch (error) {
    return classifySendFailure(error) === "already-known" ? undefined : (error as RpcError);
  }
}

/**
 * Finding the transaction proves that it was taken. Not finding it proves nothing, since the pool
 * may be hidden or the backend may lag.
 */
export const isKnown = (provider: Eip1193Provider, { hash }: Signed, options?: RequestOptions) =>
  request(provider, GetTransactionByHashRequest(hash), options).then(Boolean, () => false);

/**
 * Sends an earlier transaction again. It goes to another provider only if its own no longer shows
 * it, since its own may be a private pool, or a fork that shares the chain's id.
 */
export async function resubmit(provider: Eip1193Provider, signed: Signed) {
  const isElsewhere =
    provider !== signed.provider &&
    (await isKnown(signed.provider, signed, { retry: false, timeout: 5000 }));
  return isElsewhere ? undefined : submit(provider, signed, false);
}

/**
 * Sends a transaction, and gives nothing if the node has taken it. `wasSent` says that these very
 * bytes went out before, so that no refusal proves anything.
 */
export async function broadcast(
  provider: Eip1193Provider,
  signed: Signed,
  wasSent: boolean,
): Promise<Failure | undefined> {
  const error = await submit(provider, signed);
  if (!error || (await isKnown(provider, signed))) return undefined;
  const kind = classifySendFailure(error);
  if (kind === "uncertain" || wasSent) {
    // Even if another transaction was mined with this nonce, a reorganization could still mine
    // ours.
    const isMined = (await traceNonce(provider, signed)) === "ours";
    return isMined ? undefined : { state: "uncertain", error };
  }
  if (kind === "replacement-underpriced") return { state: "occupied", error };

  // A gateway may have sent it twice, so the transaction that used the nonce may be this one. Nodes
  // say "nonce too low" in many ways, so every refusal gets one look.
  const isTooLow = kind === "nonce-too-low";
  let isUsed = false;
  for (const pause of PAUSES) {
    if (pause) await sleep(pause);
    const user = await traceNonce(provider, signed);
    if (user === "rival") return { state: isTooLow ? "outrun" : "refused", error };
    if (user === "ours" || (pause && (await isKnown(provider, signed)))) return undefined;
    isUsed ||= user === "untraced";
    if (!isUsed && !isTooLow) return { state: "refused", error };
  }
  const count = await countTransactions(provider, signed.from, "pending", {}).catch(() => 0n);
  return { state: isUsed || count > signed.nonce ? "uncertain" : "unexplained", error };
}

async function traceNonce(provider: Eip1193Provider, signed: Signed) {
  const found = await findByNonce(provider, signed, { depth: RECENT_BLOCKS });
  if (typeof found === "string") return found === "earlier" ? "rival" : found;
  return found.hash.toLowerCase() === Hash.toHex(signed.hash) ? "ours" : "rival";
}
