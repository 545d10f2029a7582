import type { Abortable } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { followSignal, sleep, withTimeout } from "@ethin/utils";
import { isKnown } from "../node/findByNonce.js";
import { Rounds } from "../node/Rounds.js";
import type { Origin } from "../receipt/origins.js";
import type { SignedTransaction } from "./SignedTransaction.js";

/** How long a held transaction waits while none of its account's is mined. */
const PATIENCE_MS = 180_000;

/** A pool makes room a moment after the block. */
const SETTLE_MS = 500;

/**
 * Waits until the node has taken a held transaction, or there is no more reason to. A pool takes
 * one transaction at a time from an account with an EIP-7702 delegation. It never throws.
 */
export async function awaitTurn(
  provider: Eip1193Provider,
  signed: SignedTransaction,
  origin: Origin,
  options: Abortable,
): Promise<void> {
  const { signal, abort } = followSignal(options.signal);
  try {
    const rounds = new Rounds(provider, signal);
    let progress = { mined: 0n, at: performance.now() };
    while (signed.state === "held" && performance.now() - progress.at < PATIENCE_MS) {
      const mined = await rounds.count(signed.from).catch(() => progress.mined);
      if (mined > signed.nonce) break;
      if (mined > progress.mined) progress = { mined, at: performance.now() };
      await withTimeout(origin.tend(rounds, mined), { ms: Infinity, signal });
      if (signed.state === "held" && mined === signed.nonce) {
        // Nothing is ahead of it, so a hash will do now. A hidden pool never shows more.
        await sleep(SETTLE_MS, { signal });
        const confirmed = origin.confirm(provider, { signal }).catch(() => false);
        if (await withTimeout(confirmed, { ms: Infinity, signal })) signed.advance("accepted");
      }
      if (signed.state === "held") await rounds.next();
    }
    if (signed.state === "held" && (await isKnown(provider, signed.hash))) {
      signed.advance("accepted");
    }
  } catch {
    // The caller has stopped waiting. The transaction keeps its nonce, and is reported as uncertain.
  } finally {
    abort();
  }
}
