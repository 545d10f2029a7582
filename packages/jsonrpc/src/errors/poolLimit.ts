import { fromEther } from "@ethin/primitives/Wei";
import { classifySendFailure } from "./classify.js";
import { examine } from "./layers.js";
import { POOL_LIMITS } from "./wordings.js";

/** What a pool wants of a transaction that it has refused. */
export type PoolLimit =
  /** The least tip, the most that gas times price may be, or by how much that is over the funds. */
  | { readonly kind: "least-tip" | "fee-cap" | "shortfall"; readonly wei: bigint }
  /** More funds, or a higher bid than that of the pooled transaction with its nonce. */
  | { readonly kind: "funds" | "rival" };

export function readPoolLimit(error: unknown): PoolLimit | undefined {
  if (classifySendFailure(error) === "replacement-underpriced") return { kind: "rival" };
  const words = examine(error).text.toLowerCase();
  for (const [kind, pattern] of POOL_LIMITS) {
    const [found, amount = ""] = pattern.exec(words) ?? [];
    if (!found) continue;
    if (kind === "funds") return { kind };
    return { kind, wei: kind === "fee-cap" ? fromEther(amount) : BigInt(amount) };
  }
  return undefined;
}
