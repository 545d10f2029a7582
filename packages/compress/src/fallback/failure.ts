import { isInvalidJump } from "@ethin/jsonrpc";
import { policyFor, type Remedy } from "@ethin/jsonrpc/internal/node";

/** How a call failed: in one of the ways that matter to compression, or else by its remedy. */
export type CompressionFailure =
  | Remedy
  /** The node was busy, out of reach or over a limit. A longer request would fare no better. */
  | "beyond-help"
  | "missing-opcode"
  /** It returned `0x`, as it does when the node ignores state overrides. */
  | "empty"
  /** The node calls from an address other than zero, which the decoder signals by an invalid jump. */
  | "sender"
  /** Unknown words under -32602, which nodes use for overrides and for missing blocks alike. */
  | "params";

export function readFailure(error: unknown): CompressionFailure {
  if (isInvalidJump(error)) return "sender";
  const { kind, remedy, isUnanswered } = policyFor(error, "eth_call");
  if (isUnanswered || remedy === "shrink") return "beyond-help";
  if (kind === "missing-opcode") return kind;
  return kind === "unknown" && Object(error).code === -32602 ? "params" : remedy;
}
