import type { ProviderData, StreamPart, StreamResult } from "../sdk.js";
import { expandStream } from "./expandStream.js";
import { ReplyReader } from "./ReplyReader.js";
import type { ReplyState } from "./ReplyState.js";

/** One text block of the model. Each stretch of prose between calls becomes a block of its own. */
interface Block {
  readonly id: string;
  stretches: number;
  metadata?: ProviderData;
}

/** Turns the calls in a stream's text into tool parts. Other parts pass through until the step ends. */
export function readStream(result: StreamResult, reply: ReplyState): StreamResult {
  const ready: StreamPart[] = [];
  const blocks = new Map<string, Block>();
  /** The block that the model is writing. Output lags behind it, and is still in `source`. */
  let incoming: Block | undefined;
  let source: Block = { id: "", stretches: 0 };
  let openId: string | undefined;
  const metadata = () => source.metadata && { providerMetadata: source.metadata };

  function closeText(): void {
    if (openId !== undefined) ready.push({ type: "text-end", id: openId, ...metadata() });
    openId = undefined;
  }

  const reader = new ReplyReader(reply, {
    text(delta) {
      if (openId === undefined) {
        openId = source.stretches === 0 ? source.id : `${source.id}:after-call-${source.stretches}`;
        source.stretches++;
        ready.push({ type: "text-start", id: openId, ...metadata() });
      }
      ready.push({ type: "text-delta", id: openId, delta });
    },
    callStart({ toolCallId, toolName }) {
      closeText();
      ready.push({ type: "tool-input-start", id: toolCallId, toolName });
    },
    call(call) {
      // The input goes out in one delta, because a later key can change how a value is read.
      ready.push({ type: "tool-input-delta", id: call.toolCallId, delta: call.input });
      ready.push({ type: "tool-input-end", id: call.toolCallId }, call);
    },
    callWithdrawn: ({ toolCallId }) => ready.push({ type: "tool-input-end", id: toolCallId }),
  });

  function enter(id: string): Block {
    const block = blocks.get(id) ?? { id, stretches: 0 };
    if (block !== incoming) {
      blocks.set(id, block);
      incoming = block;
      reader.textBoundary(() => {
        closeText();
        source = block;
      });
    }
    return block;
  }

  function end(): void {
    reader.end();
    closeText();
  }

  function read(part: StreamPart): void {
    if (part.type === "text-start" || part.type === "text-delta" || part.type === "text-end") {
      const block = enter(part.id);
      if (part.providerMetadata) block.metadata = part.providerMetadata;
      if (part.type === "text-delta") reader.text(part.delta);
      if (part.type === "text-end") {
        reader.textBoundary(closeText);
        blocks.delete(part.id);
      }
    } else if (part.type === "finish") {
      end();
      ready.push({ ...part, finishReason: reader.finishReason(part.finishReason) });
    } else if (part.type === "error" || part.type === "raw") {
      reply.hasError ||= part.type === "error";
      ready.push(part);
    } else {
      reader.otherPart(part, () => ready.push(part));
    }
  }

  const stream = expandStream(result.stream, (part) => {
    if (part) read(part);
    else end();
    return ready.splice(0);
  });
  return { ...result, stream };
}
