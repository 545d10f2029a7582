import { writeCall } from "../grammar/write.js";
import type { RequestSettings } from "../options.js";
import { inputOf, recordOf } from "../reply/record.js";
import { createResolver } from "../schema/resolver.js";
import type { Form, Tools } from "../schema/tool.js";
import type { CallPart, Message, Part, PartsMessage, ResultPart } from "../sdk.js";
import { joinTexts, restore, withContent } from "./parts.js";
import { isError, writeResult } from "./results.js";
import { joinUserTurns } from "./userTurns.js";

/** Rewrites earlier calls and results as text. Well-formed calls of native tools stay as they are. */
export function rewriteHistory(
  prompt: readonly Message[],
  tools: Tools,
  staysNative: (toolName: string) => boolean,
  { syntax, sendsMedia }: RequestSettings,
): Message[] {
  /** The calls so far, by id. If an id is used twice, its results belong to the later call. */
  const calls = new Map<
    string,
    { order: number; isNative: boolean; problem: string | undefined }
  >();
  const resultTurns = new Set<Message>();
  const form: Form = syntax === "json" ? "json" : "pairs";
  const retired = { inputSchema: true, resolve: createResolver(true), form };

  function rewriteCall(part: CallPart, order: number): Part {
    const { toolCallId, toolName: name, input, providerOptions } = part;
    const { call, problem } = recordOf(part);
    const isNative = !problem && (part.providerExecuted === true || staysNative(name));
    // The SDK gives a malformed call an empty input, unless `repairToolCall` has mended it.
    const isRepaired = typeof input === "object" && Object.keys(input ?? {}).length > 0;
    calls.set(toolCallId, { order, isNative, problem: isRepaired ? undefined : problem });
    if (isNative) return restore(part);
    const text = call ?? writeCall(tools.get(name) ?? { ...retired, name }, inputOf(part));
    return { type: "text", text, providerOptions };
  }

  function rewriteAssistant(message: PartsMessage): Message {
    const content = message.content.map((part, order) =>
      part.type === "tool-call" ? rewriteCall(part, order) : part,
    );
    const hasNewText = content.some(({ type }, index) => type !== message.content[index]?.type);
    return withContent(message, hasNewText ? joinTexts(content) : content);
  }

  function isRewritten(part: Part): part is ResultPart {
    if (part.type !== "tool-result") return false;
    return !(calls.get(part.toolCallId)?.isNative ?? staysNative(part.toolName));
  }

  /** The SDK reports a malformed call as invalid JSON. The model needs the real problem instead. */
  function withOwnError(result: ResultPart): ResultPart {
    const problem = calls.get(result.toolCallId)?.problem;
    if (!problem || !isError(result)) return result;
    return { ...result, output: { type: "error-text", value: problem } };
  }

  function rewriteResults(message: PartsMessage): Message[] {
    // The text has no call ids, so the model matches results to calls by their order.
    const orderOf = ({ toolCallId }: ResultPart) => calls.get(toolCallId)?.order ?? 0;
    const results = message.content.filter(isRewritten).sort((a, b) => orderOf(a) - orderOf(b));
    const native = message.content.filter((part) => !isRewritten(part)).map(restore);
    if (results.length === 0) return [withContent(message, native)];
    const parts = results.flatMap((result) => writeResult(withOwnError(result), sendsMedia));
    const rewritten: Message = { ...message, role: "user", content: joinTexts(parts) };
    resultTurns.add(rewritten);
    return native.length > 0 ? [{ role: "tool", content: native }, rewritten] : [rewritten];
  }

  const messages = prompt.flatMap((message) => {
    if (message.role === "assistant") return rewriteAssistant(message);
    return message.role === "tool" ? rewriteResults(message) : message;
  });
  return joinUserTurns(messages, resultTurns);
}
