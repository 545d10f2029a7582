// The parts of the AI SDK's model interface that this package uses. Versions 6 and 7 agree on them.
// Parts of any other type also arrive, and are passed on untouched.
import type { Schema } from "./jsonSchema.js";

/** Provider options or metadata: fields under each provider's name. */
export type ProviderData = Record<string, Record<string, unknown>>;

interface WithOptions {
  providerOptions?: ProviderData | undefined;
}

interface WithMetadata {
  providerMetadata?: ProviderData | undefined;
}

export interface FunctionTool {
  type: "function";
  name: string;
  description?: string;
  inputSchema: Schema;
  strict?: boolean;
  inputExamples?: { input: unknown }[];
}

export type TextPart = WithOptions & { type: "text"; text: string };
export type FilePart = WithOptions & {
  type: "file";
  data: unknown;
  mediaType: string;
  filename?: string;
};

export type CallPart = WithOptions & {
  type: "tool-call";
  toolCallId: string;
  toolName: string;
  input: unknown;
  providerExecuted?: boolean;
};

export type OutputItem =
  | TextPart
  | FilePart
  | { type: "file-data" | "image-data"; data: string; mediaType: string }
  | { type: "file-url" | "image-url"; url: string; mediaType?: string };

export type Output = WithOptions &
  (
    | { type: "text" | "error-text"; value: string }
    | { type: "json" | "error-json"; value: unknown }
    | { type: "execution-denied"; reason?: string }
    | { type: "content"; value: OutputItem[] }
  );

export type ResultPart = WithOptions & {
  type: "tool-result";
  toolCallId: string;
  toolName: string;
  output: Output;
};

export type Part = TextPart | FilePart | CallPart | ResultPart;
export type SystemMessage = WithOptions & { role: "system"; content: string };
export type PartsMessage = WithOptions & { role: "user" | "assistant" | "tool"; content: Part[] };
export type Message = SystemMessage | PartsMessage;

export interface CallOptions {
  prompt: Message[];
  tools?: (FunctionTool | { type: "provider"; name: string })[];
  toolChoice?: { type: string };
  stopSequences?: string[];
  responseFormat?: { type: string };
}

export interface FinishReason {
  unified: string;
  /** The provider's own word. */
  raw?: string | null | undefined;
}

export type ToolCall = WithMetadata & {
  type: "tool-call";
  toolCallId: string;
  toolName: string;
  input: string;
  providerExecuted?: boolean;
};

export type Text = WithMetadata & { type: "text"; text: string };

export interface GenerateResult {
  content: (Text | ToolCall | { type: "reasoning" })[];
  finishReason: FinishReason;
}

export type StreamPart =
  | (WithMetadata & { type: "text-start" | "text-end" | "tool-input-end"; id: string })
  | (WithMetadata & { type: "text-delta" | "tool-input-delta"; id: string; delta: string })
  | { type: "tool-input-start"; id: string; toolName: string; providerExecuted?: boolean }
  | { type: "reasoning-start" | "reasoning-delta" | "reasoning-end"; id: string }
  | ToolCall
  | { type: "error" }
  | { type: "raw" }
  | { type: "finish"; finishReason: FinishReason };

export interface StreamResult {
  stream: ReadableStream<StreamPart>;
}
