// What to do about each kind of failure. Providers, `fallback`, the driver of reads and compression
// all decide by this table.
import { isServerFault, meaningOf, toKind } from "./classify.js";
import type { FailureKind } from "./kinds.js";

/**
 * What is left to do once a provider has waited, and has asked its other endpoints.
 *
 * - `accept`: the failure is the call's own answer.
 * - `shrink`: ask for less.
 * - `reroute`: ask in another way.
 * - `check-block`: find out what became of the block.
 * - `experiment`: find out, with the smallest request, whether this one or the node is at fault.
 * - `give-up`: pass the error on.
 */
export type Remedy = "accept" | "shrink" | "reroute" | "check-block" | "experiment" | "give-up";

interface Policy {
  /** The same request may well succeed a moment later, so a provider sends it again. */
  readonly waits?: boolean;
  /** The failure says nothing about the request: the node was away, or asked to wait. */
  readonly isUnanswered?: true;
  /** The endpoint works, but lacks the block or its state. `fallback` asks the next one. */
  readonly lacksBlock?: true;
  /** Whether a backend that is behind may say this of a new block. `requestPinned` waits for it. */
  readonly lag?: "likely" | "possible";
  /** Time ran out, perhaps on the other calls of a batch. */
  readonly isTimeout?: true;
  readonly remedy: Remedy;
}

const POLICIES: Readonly<Record<FailureKind, Policy>> = {
  "rate-limit": { waits: true, isUnanswered: true, remedy: "give-up" },
  "block-not-ready": { waits: true, lacksBlock: true, lag: "likely", remedy: "check-block" },
  "block-replaced": { remedy: "check-block" },
  // A node that has a block's header, and is still executing it, reports missing state.
  "state-pruned": { lacksBlock: true, lag: "possible", remedy: "check-block" },
  "too-much-work": { remedy: "shrink" },
  "batch-too-large": { remedy: "shrink" },
  "no-overrides": { remedy: "reroute" },
  "missing-opcode": { remedy: "accept" },
  revert: { remedy: "accept" },
  halt: { remedy: "accept" },
  // Gateways also refuse a request for its size or its form in these ways.
  refusal: { remedy: "experiment" },
  "no-answer": { waits: true, isUnanswered: true, remedy: "experiment" },
  unknown: { lag: "possible", remedy: "experiment" },
};

/** The row of a failure's kind, amended where the failure or its request tells more than the kind. */
export function policyFor(
  error: unknown,
  method: string,
  canShrink?: boolean,
): Policy & { readonly kind: FailureKind } {
  const meaning = meaningOf(error, method);
  const kind = toKind(meaning, error, method);
  const policy = { kind, ...POLICIES[kind] };
  switch (meaning) {
    case "timeout":
    case "stall":
      // It may be an outage, so only a caller that can ask for less does so at once.
      return canShrink
        ? { kind, isTimeout: true, remedy: "shrink" }
        : { ...policy, isTimeout: true, waits: true };
    case "block-missing":
      return { ...policy, lag: "likely" };
    case "block-not-ready":
      // A block that is refused as a parameter, or asked for by hash, may not exist at all.
      return { ...policy, waits: Object(error).code !== -32602 && !/ByHash/.test(method) };
    default:
      return kind === "unknown" ? { ...policy, waits: isServerFault(error) } : policy;
  }
}
