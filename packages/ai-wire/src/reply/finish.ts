import type { FinishReason, ToolCall } from "../sdk.js";
import { METADATA_KEY } from "./failure.js";

/**
 * The finish reason of a reply in which `calls` were found. The SDK runs no tool after `length`, and
 * stops when a call has no result; so where complete calls stand beside a failed one, they must run
 * for the model to hear of the failure. Any other abnormal end keeps its reason, as it would natively.
 * `other` counts as normal: the SDK reports it for any word it does not know, such as `eos`.
 */
export function finishReasonOf(reason: FinishReason, calls: readonly ToolCall[]): FinishReason {
  const failed = calls.filter((call) => call.providerMetadata?.[METADATA_KEY]).length;
  const isMixed = failed > 0 && failed < calls.length;
  const isNormal = reason.unified === "stop" || reason.unified === "other";
  const runs = reason.unified === "length" ? isMixed : isNormal && calls.length > 0;
  return runs ? { ...reason, unified: "tool-calls" } : reason;
}
