import type { FinishReason } from "../sdk.js";
import type { ReplyState } from "./ReplyState.js";

/** Providers' own words for a normal end. The SDK gives `other` for these, and for failures too. */
const NORMAL_ENDS = new Set(["stop", "eos", "eos_token", "stop_sequence", "end_turn"]);

function isNormal({ unified, raw }: FinishReason, { isOver, section }: ReplyState): boolean {
  if (unified === "other") return NORMAL_ENDS.has(raw?.toLowerCase() ?? "");
  // The step ended at an invented result, so a later token limit cut nothing. That holds only in a
  // known answer: otherwise the limit may have cut off the tag that would show it to be reasoning.
  if (unified === "length") return isOver && section === "answer";
  return unified === "stop";
}

/** The finish reason of a reply in which calls were found. It decides whether the SDK runs them. */
export function finishReasonOf(reason: FinishReason, reply: ReplyState): FinishReason {
  // The chunk that failed may have been part of a call, such as the decimal point of an amount.
  if (reply.hasError) return { ...reason, unified: "error" };
  return isNormal(reason, reply) ? { ...reason, unified: "tool-calls" } : reason;
}
