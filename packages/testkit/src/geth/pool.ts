// geth's pool follows the chain, and sorts new arrivals, a moment after it has answered. These
// functions wait for that, so that a test need not.
import { setTimeout as sleep } from "node:timers/promises";
import { keccak256 } from "viem/utils";
import type { HexString } from "../chain/types.js";
import type { Rpc } from "../node.js";

type Pool = Record<"pending" | "queued", Record<string, Record<string, { hash: HexString }>>>;

/** It gives up in silence, as a pool may have its reasons, such as a full queue. */
async function waitUntil(isDone: () => Promise<boolean>): Promise<void> {
  for (let attempt = 0; attempt < 500 && !(await isDone()); attempt++) await sleep(4);
}

const nonceOf = async (rpc: Rpc, sender: string, tag: string) =>
  Number(await rpc("eth_getTransactionCount", sender, tag));

/** Waits until no transaction is queued that could be mined next. */
export function awaitPromotion(rpc: Rpc): Promise<void> {
  return waitUntil(async () => {
    const { queued } = await rpc<Pool>("txpool_inspect");
    for (const [sender, byNonce] of Object.entries(queued)) {
      if ((await nonceOf(rpc, sender, "pending")) >= Number(Object.keys(byNonce)[0])) return false;
    }
    return true;
  });
}

/** Waits until the pool knows which nonces of these senders the chain has used. */
export async function awaitNonces(rpc: Rpc, senders: Iterable<string>): Promise<void> {
  for (const sender of senders) {
    const next = await nonceOf(rpc, sender, "latest");
    await waitUntil(async () => {
      const { pending } = await rpc<Record<"pending", object>>("txpool_contentFrom", sender);
      const holdsUsed = Object.keys(pending).some((nonce) => Number(nonce) < next);
      return !holdsUsed && (await nonceOf(rpc, sender, "pending")) >= next;
    });
  }
}

/** Waits until the pool has taken back the transactions of blocks that were undone. */
export function awaitReturn(rpc: Rpc, undone: readonly HexString[]): Promise<void> {
  const hashes = undone.map((signed) => keccak256(signed));
  return waitUntil(async () => {
    const { pending, queued } = await rpc<Pool>("txpool_content");
    const senders = [...Object.values(pending), ...Object.values(queued)];
    const held = new Set(senders.flatMap(Object.values).map(({ hash }) => hash));
    // The pool takes them back all at once, but for any that it finds unfit.
    return hashes.length === 0 || hashes.some((hash) => held.has(hash));
  });
}
