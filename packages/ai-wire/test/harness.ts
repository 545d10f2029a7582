import { compactTools } from "@ethin/ai-wire";
import * as ai6 from "ai";
import { MockLanguageModelV3 } from "ai/test";
import * as ai7 from "ai-v7";
import { MockLanguageModelV4 } from "ai-v7/test";

const usage = { inputTokens: { total: 1 }, outputTokens: { total: 1 } };

/** A reply is its text, or `{ chunks, finish }`, or `{ content, parts }` as the model returns them. */
function toReply(reply) {
  const {
    chunks = [],
    finish = "stop",
    raw = finish,
    content,
    parts,
  } = typeof reply === "string" ? { chunks: [reply] } : reply;
  const finishReason = { unified: finish, raw };
  const streamed = parts ?? [
    { type: "text-start", id: "t" },
    ...chunks.map((delta) => ({ type: "text-delta", id: "t", delta })),
    { type: "text-end", id: "t" },
  ];
  return {
    whole: {
      content: content ?? [{ type: "text", text: chunks.join("") }],
      finishReason,
      usage,
      warnings: [],
    },
    parts: [...streamed, { type: "finish", finishReason, usage }],
  };
}

function streamOf(parts) {
  let index = 0;
  return new ReadableStream({
    pull: (controller) =>
      index < parts.length ? controller.enqueue(parts[index++]) : controller.close(),
  });
}

function sdk(version, ai, Mock) {
  /**
   * A wrapped mock model that gives `replies` in turn. `requests` is what reached the mock.
   * `arrange` puts other middleware around ours.
   */
  function script(replies, { arrange = (compact) => compact, ...options } = {}) {
    const requests = [];
    function next(params) {
      const reply = replies[requests.push(params) - 1] ?? "Done.";
      return toReply(typeof reply === "function" ? reply(params) : reply);
    }
    const inner = new Mock({
      supportedUrls: { "*": [/./] },
      doGenerate: async (params) => next(params).whole,
      doStream: async (params) => ({ stream: streamOf(next(params).parts) }),
    });
    const model = ai.wrapLanguageModel({
      model: inner,
      middleware: arrange(compactTools(options)),
    });
    return { model, requests };
  }

  async function run(mode, replies, settings, options) {
    const { model, requests } = script(replies, options);
    const call = {
      model,
      stopWhen: ai.stepCountIs(5),
      ...(settings.messages ? {} : { prompt: "Go." }),
      ...settings,
    };
    if (mode === "generate") return { steps: (await ai.generateText(call)).steps, requests };
    const result = ai.streamText({ onError() {}, ...call });
    for await (const part of result.fullStream) if (part.type === "error") throw part.error;
    return { steps: await result.steps, requests };
  }

  return { version, ai, script, run };
}

export const sdks = [sdk(6, ai6, MockLanguageModelV3), sdk(7, ai7, MockLanguageModelV4)];

/** Each version of the SDK, through `generateText` and through `streamText`. */
export const drivers = sdks.flatMap(({ version, ai, run }) =>
  ["generate", "stream"].map((mode) => ({
    version,
    mode,
    ai,
    run: (...args) => run(mode, ...args),
  })),
);

export const object = (properties, required = []) => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});
export const toolOf = (inputSchema, rest) => ({
  type: "function",
  name: "t",
  inputSchema,
  ...rest,
});
export const userSays = (text) => ({ role: "user", content: [{ type: "text", text }] });
export const textOf = ({ content }) =>
  typeof content === "string" ? content : content.map((part) => part.text).join("");

/** One exchange with the middleware, below the SDK's tool loop. */
export async function exchange(tools, { reply = "", prompt = [userSays("Go.")], options } = {}) {
  const { model, requests } = sdks[0].script([reply], options);
  const { content } = await model.doGenerate({ prompt, tools });
  return { content, prompt: requests[0].prompt };
}

/** The input that a call's text stands for, or the problem with it. */
export async function read(schema, reply) {
  const { content } = await exchange([toolOf(schema)], { reply });
  if (content.length !== 1) throw new Error(`Expected one part, got ${JSON.stringify(content)}.`);
  return content[0].providerMetadata?.aiWire.problem ?? JSON.parse(content[0].input);
}

/** The text that stands for an input in the history. */
export async function write(schema, input, options) {
  const call = { type: "tool-call", toolCallId: "1", toolName: "t", input };
  const { prompt } = await exchange([toolOf(schema)], {
    prompt: [{ role: "assistant", content: [call] }],
    options,
  });
  return textOf(prompt[1]);
}

/** A text whole, a character at a time, and cut in two at every position. */
export function chunkingsOf(text, mode) {
  if (mode === "generate") return [[text]];
  const halves = Array.from(text, (_, at) => [text.slice(0, at), text.slice(at)]).slice(1);
  return [[text], [...text], ...halves];
}

/** A reply of several parts, both whole and as a stream. */
export function replyOf(...content) {
  const parts = content.flatMap((part, index) => {
    const [id, type] = [part.toolCallId ?? `${index}`, part.toolCallId ? "tool-input" : part.type];
    return [
      { type: `${type}-start`, id, toolName: part.toolName },
      { type: `${type}-delta`, id, delta: part.text ?? part.input },
      { type: `${type}-end`, id },
      ...(part.toolCallId ? [part] : []),
    ];
  });
  return { content, parts };
}

/** Runs one step with a tool `t`. `ran` lists the values of `s` that it was run with. */
export async function step({ ai, run }, reply, options, settings) {
  const ran = [];
  const inputSchema = ai.jsonSchema(object({ s: { type: "string" } }));
  const tools = { t: ai.tool({ inputSchema, execute: async ({ s }) => ran.push(s) }) };
  const once = { tools, stopWhen: ai.stepCountIs(1), ...settings };
  const { steps, requests } = await run([reply], once, options);
  const { text, reasoningText, finishReason, content } = steps[0];
  return { ran, text, reasoningText, finishReason, content, requests };
}
