import type { GenerateResult, Text, ToolCall } from "../sdk.js";
import { finishReasonOf } from "./finish.js";
import { TextSplitter } from "./TextSplitter.js";
import type { ReplyContext } from "./toolCall.js";

/** Splits each text of a whole reply into text and tool calls. */
export function readResult(result: GenerateResult, context: ReplyContext): GenerateResult {
  const calls: ToolCall[] = [];

  function split(part: Text): (Text | ToolCall)[] {
    const pieces: (Text | ToolCall)[] = [];
    const splitter = new TextSplitter(context, {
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
    return pieces.length > 0 ? pieces : [part];
  }

  const content = result.content.flatMap((part) => (part.type === "text" ? split(part) : part));
  return { ...result, content, finishReason: finishReasonOf(result.finishReason, calls) };
}
