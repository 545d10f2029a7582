// What to do about each kind of failure. Providers, `fallback`, the driver of reads and compression
// all decide by this table.
import { classifyFailure } from "./classify.js";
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
  /** The same request may well succeed a moment later. */
  readonly waits?: true;
  readonly remedy: Remedy;
}

const POLICIES: Readonly<Record<FailureKind, Policy>> = {
  "rate-limit": { waits: true, remedy: "give-up" },
  "block-not-ready": { waits: true, remedy: "check-block" },
  "block-replaced": { remedy: "check-block" },
  "state-pruned": { remedy: "check-block" },
  "too-much-work": { remedy: "shrink" },
  "batch-too-large": { remedy: "shrink" },
  "no-overrides": { remedy: "reroute" },
  "missing-opcode": { remedy: "accept" },
  revert: { remedy: "accept" },
  halt: { remedy: "accept" },
  // Gateways also refuse a request for its size or its form in these ways.
  refusal: { remedy: "experiment" },
  "no-answer": { waits: true, remedy: "experiment" },
  unknown: { remedy: "experiment" },
};

export function policyFor(error: unknown, method: string): Policy & { readonly kind: FailureKind } {
  const kind = classifyFailure(error, method);
  return { kind, ...POLICIES[kind] };
}
