// What became of one signed transaction that was handed to a node.
import { classifySendFailure, type Eip1193Provider, type RpcError, request } from "@ethin/jsonrpc";
import { SendRawTransactionRequest } from "@ethin/jsonrpc/Eth";
import type { Endpoints } from "@ethin/jsonrpc/internal/endpoints";
import * as Hash from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import { sleep } from "@ethin/utils";
import { isKnown } from "../write/confirmSend.js";
import { type AccountNonce, findByNonce } from "../write/findByNonce.js";

export interface Signed extends AccountNonce {
  readonly raw: Hex;
  readonly hash: Hash.Hash;
  /** Where the caller sent it. Any other endpoint may be a public pool, or the chain behind a fork. */
  readonly endpoints: Endpoints;
}

/**
 * `uncertain`: it may be mined. The others are refusals, after which it cannot be: another
 * transaction was mined with its nonce (`outrun`), one in the pool has the nonce (`occupied`), or
 * there is some other reason (`refused`).
 */
export interface BroadcastFailure {
  readonly state: "uncertain" | "outrun" | "occupied" | "refused";
  readonly error: RpcError;
}

/** The pauses, in milliseconds, before each look at who used a nonce, while backends catch up. */
const PAUSES = [0, 250, 750];

/** A nonce that was already used this many blocks ago was not used by what has just been signed. */
const RECENT_BLOCKS = 64;

/** viem's client would otherwise resend without telling, and hide that an answer was lost. */
const NO_HIDDEN_RETRIES = { retryCount: 0 };

/** Hands the bytes over. It gives the error, unless the node took them or had them already. */
export async function submit(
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
 * Sends a transaction, and gives nothing if the node has taken it. `wasSent` says that these very
 * bytes went out before, so that no refusal proves anything.
 */
export async function broadcast(
  provider: Eip1193Provider,
  signed: Signed,
  wasSent: boolean,
): Promise<BroadcastFailure | undefined> {
  const error = await submit(provider, signed);
  if (!error || (await isKnown(provider, signed.hash))) return undefined;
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
    if (user === "ours" || (pause && (await isKnown(provider, signed.hash)))) return undefined;
    isUsed ||= user === "untraced";
    if (!isUsed && !isTooLow) return { state: "refused", error };
  }
  // The nonce is used, or the node says so, and no block shows by what.
  return { state: "uncertain", error };
}

async function traceNonce(provider: Eip1193Provider, signed: Signed) {
  const found = await findByNonce(provider, signed, { depth: RECENT_BLOCKS });
  if (typeof found === "string") return found === "earlier" ? "rival" : found;
  return found.hash.toLowerCase() === Hash.toHex(signed.hash) ? "ours" : "rival";
}
