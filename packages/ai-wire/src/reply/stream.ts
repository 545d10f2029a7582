import type { ProviderData, StreamPart, StreamResult, ToolCall } from "../sdk.js";
import { finishReasonOf, isDroppable } from "./finish.js";
import type { ReplyState } from "./ReplyState.js";
import { TextSplitter } from "./TextSplitter.js";

type Emit = (part: StreamPart) => void;

interface Block {
  metadata?: ProviderData;
  write(delta: string): void;
  end(): void;
}

/** Reads one text block of the model. Each stretch of prose between calls becomes its own block. */
function openBlock(sourceId: string, reply: ReplyState, emit: Emit): Block {
  let openId: string | undefined;
  let count = 0;
  const metadata = () => block.metadata && { providerMetadata: block.metadata };

  function closeText(): void {
    if (openId !== undefined) emit({ type: "text-end", id: openId, ...metadata() });
    openId = undefined;
  }

  const splitter = new TextSplitter(reply, {
    text(delta) {
      if (openId === undefined) {
        openId = count++ === 0 ? sourceId : `${sourceId}:after-call-${count - 1}`;
        emit({ type: "text-start", id: openId, ...metadata() });
      }
      emit({ type: "text-delta", id: openId, delta });
    },
    callStart({ toolCallId, toolName }) {
      closeText();
      emit({ type: "tool-input-start", id: toolCallId, toolName });
    },
    call(call) {
      // The input goes out in one delta, because a later key can change how a value is read.
      emit({ type: "tool-input-delta", id: call.toolCallId, delta: call.input });
      emit({ type: "tool-input-end", id: call.toolCallId });
      emit(call);
    },
    callWithdrawn: ({ toolCallId }) => emit({ type: "tool-input-end", id: toolCallId }),
  });

  const block: Block = {
    write: (delta) => splitter.write(delta),
    end() {
      splitter.end();
      closeText();
    },
  };
  return block;
}

/** Turns the calls in a stream's text into tool parts. Other parts pass through until the step ends. */
export function readStream(result: StreamResult, reply: ReplyState): StreamResult {
  const blocks = new Map<string, Block>();
  const calls: ToolCall[] = [];
  /** The ids of the blocks that started after an invented result. */
  const dropped = new Set<string>();
  let output: TransformStreamDefaultController<StreamPart>;

  function emit(part: StreamPart): void {
    if (part.type === "tool-call") calls.push(part);
    output.enqueue(part);
  }

  function endAll(): void {
    for (const block of blocks.values()) block.end();
    blocks.clear();
  }

  function transform(part: StreamPart): void {
    if (part.type === "text-start" || part.type === "text-delta" || part.type === "text-end") {
      const block = blocks.get(part.id) ?? openBlock(part.id, reply, emit);
      blocks.set(part.id, block);
      if (part.providerMetadata) block.metadata = part.providerMetadata;
      if (part.type === "text-delta") block.write(part.delta);
      if (part.type === "text-end") {
        block.end();
        blocks.delete(part.id);
      }
    } else if (part.type === "finish") {
      endAll();
      output.enqueue({ ...part, finishReason: finishReasonOf(part.finishReason, calls, reply) });
    } else if (reply.isOver && isDroppable(part)) {
      if ("id" in part) dropped.add(part.id);
    } else if (!("id" in part && dropped.has(part.id))) {
      if (part.type === "reasoning-start") reply.noteReasoningPart();
      output.enqueue(part);
    }
  }

  const splitter = new TransformStream<StreamPart, StreamPart>({
    start(controller) {
      output = controller;
    },
    transform,
    flush: endAll,
  });
  return { ...result, stream: result.stream.pipeThrough(splitter) };
}
