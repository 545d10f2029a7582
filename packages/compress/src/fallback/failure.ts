import { classifyFailure, type FailureKind, isInvalidJump } from "@ethin/jsonrpc";

/** How a compressed call failed. */
export type Failure =
  | FailureKind
  /** It returned `0x`, as it does when the node ignores state overrides. */
  | "empty"
  /** The node calls from an address other than zero, which the decoder signals by an invalid jump. */
  | "sender"
  /** Unknown words under -32602, which nodes use for overrides and for missing blocks alike. */
  | "params";

export function readFailure(error: unknown): Failure {
  if (isInvalidJump(error)) return "sender";
  const kind = classifyFailure(error, "eth_call");
  return kind === "unknown" && Object(error).code === -32602 ? "params" : kind;
}

/** True when the node was busy, out of reach or over a limit. A longer request would fare no better. */
export const isBeyondHelp = (failure: Failure) =>
  ["rate-limit", "no-answer", "too-much-work", "batch-too-large"].includes(failure);
