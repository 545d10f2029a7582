// The SDK's history keeps a call's input as the tool's schema returned it, so `1.5` may have become a
// number of wei. A model that repeated that would pay 10^18 times as much. We therefore record what
// the model wrote in the call's provider metadata, which the history keeps too.
import type { CallPart, GenerateResult, StreamPart, StreamResult, ToolCall } from "../sdk.js";
import { expandStream } from "./expandStream.js";

export const METADATA_KEY = "aiWire";

export type CallRecord = {
  /** The text of the call. A native call has none. */
  call?: string;
  /** The input as JSON, before the tool's schema saw it. A malformed call has none. */
  input?: string;
  /** Why the call is malformed. */
  problem?: string;
};

type RecordedResult = Pick<ToolCall, "input" | "providerMetadata">;

export function wellFormed(call: string, input: string): RecordedResult {
  return { input, providerMetadata: { [METADATA_KEY]: { call, input } } };
}

/** The input is not JSON, so the SDK runs no tool, records a tool error and takes another step. */
export function malformed(call: string, problem: string): RecordedResult {
  return {
    input: `Malformed call (${problem}): ${call}`,
    providerMetadata: { [METADATA_KEY]: { call, problem } },
  };
}

export function isFailed({ providerMetadata }: ToolCall): boolean {
  return providerMetadata?.[METADATA_KEY]?.problem !== undefined;
}

/** What was recorded of a call in the history. An application may have stored it without that. */
export function recordOf({ providerOptions }: CallPart): CallRecord {
  const fields = Object.entries(providerOptions?.[METADATA_KEY] ?? {});
  return Object.fromEntries(fields.filter(([, value]) => typeof value === "string"));
}

/** The input that the model gave, or failing that the one in the history. */
export function inputOf(part: CallPart): unknown {
  try {
    const input: unknown = JSON.parse(recordOf(part).input ?? "");
    return typeof input === "object" && input !== null ? input : part.input;
  } catch {
    // There is no record, or a native call's input was not JSON.
    return part.input;
  }
}

function withRecord<Part extends GenerateResult["content"][number] | StreamPart>(part: Part): Part {
  if (part.type !== "tool-call" || part.providerExecuted) return part;
  const providerMetadata = { ...part.providerMetadata, [METADATA_KEY]: { input: part.input } };
  return { ...part, providerMetadata };
}

/** Records the calls of a step that stayed native, because a later step may show them as text. */
export function recordResult(result: GenerateResult): GenerateResult {
  return { ...result, content: result.content.map(withRecord) };
}

/** Like `recordResult`, for a stream. */
export function recordStream(result: StreamResult): StreamResult {
  const stream = expandStream(result.stream, (part) => (part ? [withRecord(part)] : []));
  return { ...result, stream };
}
