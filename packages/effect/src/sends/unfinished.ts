// The sends that a later run may have to continue. They are kept for the process, since a program
// that is run again may build its effects, its signer and its provider anew. So they must be small.
import type { Endpoints } from "@ethin/jsonrpc/internal/endpoints";
import type { RetryRound } from "./kinship.js";
import type { Ending } from "./Submission.js";

/** One payment, over all the runs that work on it. */
export interface Send {
  /** A digest of the account, and of the caller's key or else the content. */
  readonly name: string;
  /** Set if the caller gave a key: a digest of the content that the key stands for. */
  readonly keyedContent: string | undefined;
  readonly endpoints: Endpoints;
  /** The number of the latest effect that had been made when it began. */
  readonly began: number;
  /** Never rejects. */
  readonly ending: Promise<Ending>;
  chainId: bigint | undefined;
  /** The effect and the round that made or last continued it. */
  effect: number;
  round: RetryRound | undefined;
  /** When that run left it unfinished. */
  leftAt: number;
  /** True once it is known that it was paid, or never will be. */
  isSettled: boolean;
}

const byName = /* @__PURE__ */ new Map<string, Set<Send>>();

/** Oldest first. */
export const findKept = (name: string): Send[] => [...(byName.get(name) ?? [])];

export const isKept = (send: Send) => byName.get(send.name)?.has(send) ?? false;

export function keep(send: Send): void {
  if (!send.isSettled) byName.set(send.name, (byName.get(send.name) ?? new Set<Send>()).add(send));
}

export function drop(send: Send): void {
  const equals = byName.get(send.name);
  if (equals?.delete(send) && equals.size === 0) byName.delete(send.name);
}

/** A key stays with its payment for good, unless nothing was paid. */
export function settle(send: Send, outcome: "paid" | "unpaid"): void {
  send.isSettled = true;
  if (outcome === "unpaid" || !send.keyedContent) drop(send);
}
