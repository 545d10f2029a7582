import { writeCall } from "../grammar/write.js";
import type { Settings } from "../options.js";
import { type Failure, failureOf, METADATA_KEY } from "../reply/failure.js";
import type { Form, Tools } from "../schema/tool.js";
import { createResolver } from "../schema/variants.js";
import type { CallPart, Message, Part, PartsMessage, ProviderData, ResultPart } from "../sdk.js";
import { isError, writeResult } from "./results.js";

/** Merges provider options. `itemId` is dropped, or OpenAI would use its stored item, not our text. */
function mergeOptions(a: ProviderData = {}, b: ProviderData = {}): ProviderData | undefined {
  const merged: ProviderData = {};
  for (const provider of Object.keys({ ...a, ...b })) {
    const { itemId: _, ...options } = { ...a[provider], ...b[provider] };
    if (provider !== METADATA_KEY && Object.keys(options).length > 0) merged[provider] = options;
  }
  return Object.keys(merged).length > 0 ? merged : undefined;
}

/** Joins neighbouring texts, so that the model sees its reply as the one text that it wrote. */
function joinTexts(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    if (part.type !== "text") {
      joined.push(part);
      continue;
    }
    const last = joined.at(-1);
    const before = last?.type === "text" ? last : undefined;
    if (before) joined.pop();
    const providerOptions = mergeOptions(before?.providerOptions, part.providerOptions);
    const text = (before?.text ?? "") + part.text;
    joined.push({ type: "text", text, ...(providerOptions && { providerOptions }) });
  }
  return joined;
}

/** Rewrites earlier calls and results as text. Well-formed calls of native tools stay as they are. */
export function rewriteHistory(
  prompt: readonly Message[],
  tools: Tools,
  staysNative: (toolName: string) => boolean,
  { syntax }: Settings,
): Message[] {
  /** The calls so far, by id. If an id is used twice, its results belong to the later call. */
  const calls = new Map<
    string,
    { order: number; isNative: boolean; failure?: Failure | undefined }
  >();
  const form: Form = syntax === "json" ? "json" : "pairs";
  const retired = { inputSchema: true, resolve: createResolver(true), form };

  function rewriteCall(part: CallPart, order: number): Part {
    const { toolCallId, toolName: name, input, providerOptions } = part;
    const failure = failureOf(part);
    const isNative = !failure && (part.providerExecuted === true || staysNative(name));
    calls.set(toolCallId, { order, isNative, failure });
    if (isNative) return part;
    const text = failure?.call ?? writeCall(tools.get(name) ?? { ...retired, name }, input);
    return { type: "text", text, providerOptions };
  }

  function rewriteAssistant(message: PartsMessage): Message {
    const content = message.content.map((part, order) =>
      part.type === "tool-call" ? rewriteCall(part, order) : part,
    );
    const isChanged = content.some((part, index) => part !== message.content[index]);
    return isChanged ? { ...message, content: joinTexts(content) } : message;
  }

  function isRewritten(part: Part): part is ResultPart {
    if (part.type !== "tool-result") return false;
    return !(calls.get(part.toolCallId)?.isNative ?? staysNative(part.toolName));
  }

  /** The SDK reports a malformed call as invalid JSON. The model needs the real problem instead. */
  function withOwnError(result: ResultPart): ResultPart {
    const failure = calls.get(result.toolCallId)?.failure;
    if (!failure || !isError(result)) return result;
    return { ...result, output: { type: "error-text", value: failure.problem } };
  }

  function rewriteResults(message: PartsMessage): Message[] {
    // The text has no call ids, so the model matches results to calls by their order.
    const orderOf = ({ toolCallId }: ResultPart) => calls.get(toolCallId)?.order ?? 0;
    const results = message.content.filter(isRewritten).sort((a, b) => orderOf(a) - orderOf(b));
    if (results.length === 0) return [message];
    const native = message.content.filter((part) => !isRewritten(part));
    const content = joinTexts(results.map(withOwnError).flatMap(writeResult));
    const rewritten: Message = { ...message, role: "user", content };
    return native.length > 0 ? [{ role: "tool", content: native }, rewritten] : [rewritten];
  }

  return prompt.flatMap((message) => {
    if (message.role === "assistant") return rewriteAssistant(message);
    return message.role === "tool" ? rewriteResults(message) : message;
  });
}
