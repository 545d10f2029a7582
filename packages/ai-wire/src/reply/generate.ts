import type { GenerateResult, Text } from "../sdk.js";
import { ReplyReader } from "./ReplyReader.js";
import type { ReplyState } from "./ReplyState.js";

/** Splits each text of a whole reply into text and tool calls. */
export function readResult(result: GenerateResult, reply: ReplyState): GenerateResult {
  const content: GenerateResult["content"] = [];
  let source: Text | undefined;
  /** The stretch of `source` that further prose joins. */
  let piece: Text | undefined;

  const reader = new ReplyReader(reply, {
    text(text) {
      if (!piece) {
        piece = { ...source, type: "text", text: "" };
        content.push(piece);
      }
      piece.text += text;
    },
    call(call) {
      content.push(call);
      piece = undefined;
    },
    callStart() {},
    callWithdrawn() {},
  });

  for (const part of result.content) {
    // An empty text is kept as it is, because it can carry a provider's signature.
    if (part.type === "text" && part.text) {
      reader.textBoundary(() => {
        source = part;
        piece = undefined;
      });
      reader.text(part.text);
      reader.textBoundary(() => {});
    } else {
      reader.otherPart(part, () => content.push(part));
    }
  }
  reader.end();
  return { ...result, content, finishReason: reader.finishReason(result.finishReason) };
}
