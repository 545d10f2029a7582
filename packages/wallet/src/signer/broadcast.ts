// Hands a signed transaction to a node, and finds out what became of it.
import {
  classifyFailure,
  classifySendFailure,
  type Eip1193Provider,
  type RpcError,
  request,
} from "@ethin/jsonrpc";
import { SendRawTransactionRequest } from "@ethin/jsonrpc/Eth";
import { sleep } from "@ethin/utils";
import { findByNonce, isKnown } from "../node/findByNonce.js";
import { NO_HIDDEN_RETRIES } from "../node/retries.js";
import type { Event, SignedTransaction } from "./SignedTransaction.js";

/** Why a node has not taken a transaction, as far as is known. */
export interface Failure {
  readonly event: Exclude<Event, "accepted" | "withheld" | "replaced">;
  readonly error: RpcError;
  /** Where another transaction with its nonce is. */
  readonly rival?: "mined" | "pooled" | undefined;
}

/** The pauses, in milliseconds, before each look for the transaction, while backends catch up. */
const PAUSES = [0, 250, 750];

/** A nonce that was already used this many blocks ago was not used by what has just been signed. */
const RECENT_BLOCKS = 64;

/** Hands the bytes over. It gives the error, unless the node took them or had them already. */
export async function submit(
  provider: Eip1193Provider,
  signed: SignedTransaction,
  retry?: false,
): Promise<RpcError | undefined> {
  try {
    await request(provider, SendRawTransactionRequest(signed.raw), { ...NO_HIDDEN_RETRIES, retry });
  } catch (error) {
    if (classifySendFailure(error) !== "already-known") return error as RpcError;
  }
  // geth gives a hash for a transaction that it goes on holding back.
  if (signed.state !== "held" || (await isKnown(provider, signed.hash))) signed.advance("accepted");
  return undefined;
}

/**
 * Sends a transaction and advances its state. It gives nothing if the node has taken it. With
 * `mayWait`, a nonce that is too far ahead for the node is no refusal.
 */
export async function broadcast(
  provider: Eip1193Provider,
  signed: SignedTransaction,
  mayWait = false,
): Promise<Failure | undefined> {
  const error = await submit(provider, signed);
  const failure = error && (await investigate(provider, signed, error, mayWait));
  signed.advance(failure?.event ?? "accepted");
  return failure;
}

async function investigate(
  provider: Eip1193Provider,
  signed: SignedTransaction,
  error: RpcError,
  mayWait: boolean,
): Promise<Failure | undefined> {
  if (await isKnown(provider, signed.hash)) return undefined;
  const kind = classifySendFailure(error);
  if (kind === "uncertain" || signed.isLive) {
    // Even if another transaction was mined with this nonce, a reorganization could still mine ours.
    const isMined = (await traceNonce(provider, signed)) === "ours";
    return isMined ? undefined : { event: "unanswered", error };
  }
  if (classifyFailure(error, "eth_sendRawTransaction") === "unknown") {
    return (await insist(provider, signed)) ? undefined : { event: "unanswered", error };
  }
  if (kind === "nonce-too-high" && mayWait) return { event: "deferred", error };
  if (kind === "replacement-underpriced") return { event: "rejected", error, rival: "pooled" };

  // A gateway may have sent it twice, so the transaction that used the nonce may be this one. Nodes
  // say "nonce too low" in many ways, so every refusal gets one look.
  const isTooLow = kind === "nonce-too-low";
  let isUsed = false;
  for (const pause of PAUSES) {
    if (pause) await sleep(pause);
    const user = await traceNonce(provider, signed);
    if (user === "rival")
      return { event: "rejected", error, rival: isTooLow ? "mined" : undefined };
    if (user === "ours" || (pause && (await isKnown(provider, signed.hash)))) return undefined;
    isUsed ||= user === "untraced";
    if (!isUsed && !isTooLow) return { event: "rejected", error };
  }
  // The nonce is used, or the node says so, and no block shows by what.
  return { event: "unanswered", error };
}

/** A node that forwards can fail in any words after the sequencer took the bytes. True if it has. */
async function insist(provider: Eip1193Provider, signed: SignedTransaction): Promise<boolean> {
  for (const pause of PAUSES.slice(1)) {
    await sleep(pause);
    if (!(await submit(provider, signed, false))) return true;
    if (await isKnown(provider, signed.hash)) return true;
  }
  return (await traceNonce(provider, signed)) === "ours";
}

async function traceNonce(provider: Eip1193Provider, signed: SignedTransaction) {
  const found = await findByNonce(provider, signed, { depth: RECENT_BLOCKS });
  if (typeof found === "string") return found === "earlier" ? "rival" : found;
  return signed.is(found.transaction) ? "ours" : "rival";
}
