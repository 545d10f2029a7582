import type { FinishReason, ToolCall } from "../sdk.js";
import { METADATA_KEY } from "./failure.js";
import type { ReplyState } from "./ReplyState.js";

/** The finish reason of a reply in which `calls` were found. It decides whether the SDK runs them. */
export function finishReasonOf(
  reason: FinishReason,
  calls: readonly ToolCall[],
  { isOver }: ReplyState,
): FinishReason {
  // The step ended at the invented result, so a token limit that was reached after it cut nothing.
  const unified = isOver && reason.unified === "length" ? "stop" : reason.unified;
  // The SDK reports `other` for any word that it does not know, such as `eos`.
  const isNormal = unified === "stop" || unified === "other";
  // After `length` the SDK runs no tool, and it ends its loop if a call has no result. Complete calls
  // beside a failed one must therefore run, or the model would never hear of the failure.
  const failed = calls.filter((call) => call.providerMetadata?.[METADATA_KEY]).length;
  const isMixed = failed > 0 && failed < calls.length;
  const runs = unified === "length" ? isMixed : isNormal && calls.length > 0;
  return { ...reason, unified: runs ? "tool-calls" : unified };
}

const DROPPABLE = new Set(["reasoning", "reasoning-start", "tool-call", "tool-input-start"]);

/** Whether a part is dropped after an invented result. A call that the provider has run is kept. */
export function isDroppable(part: { type: string; providerExecuted?: boolean }): boolean {
  return DROPPABLE.has(part.type) && !part.providerExecuted;
}
