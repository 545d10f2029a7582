import type { GenerateResult, Text, ToolCall } from "../sdk.js";
import { finishReasonOf, isDroppable } from "./finish.js";
import type { ReplyState } from "./ReplyState.js";
import { TextSplitter } from "./TextSplitter.js";

/** Splits each text of a whole reply into text and tool calls. */
export function readResult(result: GenerateResult, reply: ReplyState): GenerateResult {
  const calls: ToolCall[] = [];

  function split(part: Text): (Text | ToolCall)[] {
    const pieces: (Text | ToolCall)[] = [];
    const splitter = new TextSplitter(reply, {
      text(text) {
        const last = pieces.at(-1);
        if (last?.type === "text") last.text += text;
        else pieces.push({ ...part, text });
      },
      call(call) {
        pieces.push(call);
        calls.push(call);
      },
    });
    splitter.write(part.text);
    splitter.end();
    return pieces.length > 0 || reply.isOver ? pieces : [part];
  }

  const content = result.content.flatMap((part): GenerateResult["content"] => {
    if (part.type === "text") return split(part);
    if (part.type === "reasoning") reply.noteReasoningPart();
    return reply.isOver && isDroppable(part) ? [] : [part];
  });
  return { ...result, content, finishReason: finishReasonOf(result.finishReason, calls, reply) };
}
