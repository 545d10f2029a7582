import type { wrapLanguageModel } from "ai";
import { z } from "zod";

export type Model = ReturnType<typeof wrapLanguageModel>;
type Params = Parameters<Model["doGenerate"]>[0];

export interface Endpoint {
  /** What stands before `/chat/completions`. */
  readonly url: string;
  readonly model: string;
  readonly key?: string | undefined;
}

const TIMEOUT_MS = 300_000;

const toolCall = z.object({ function: z.object({ name: z.string(), arguments: z.string() }) });
const choice = z.object({
  message: z.object({ content: z.string().nullish(), tool_calls: z.array(toolCall).nullish() }),
  finish_reason: z.string().nullish(),
});
const completion = z.object({
  choices: z.tuple([choice], choice),
  usage: z.object({ prompt_tokens: z.number(), completion_tokens: z.number() }).nullish(),
});

function toRequest({ prompt, tools }: Params) {
  return {
    messages: prompt.map(({ role, content }) => ({
      role,
      content:
        typeof content === "string"
          ? content
          : content.map((part) => ("text" in part ? part.text : "")).join(""),
    })),
    tools: tools
      ?.filter((tool) => tool.type === "function")
      .map(({ name, description, inputSchema }) => ({
        type: "function",
        function: { name, description, parameters: inputSchema },
      })),
  };
}

async function complete({ url, model, key }: Endpoint, params: Params) {
  const target = new URL(url);
  target.pathname = target.pathname.replace(/\/*$/, "/chat/completions");
  const response = await fetch(target, {
    method: "POST",
    headers: { "content-type": "application/json", ...(key && { authorization: `Bearer ${key}` }) },
    body: JSON.stringify({ model, ...toRequest(params) }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((cause) => {
    // The message of `fetch` can hold the URL or a header, and with it a key.
    throw new Error(`No answer from ${target.host} (${cause.cause?.code ?? cause.name}).`);
  });
  const text = await response.text();
  try {
    if (response.ok) return completion.parse(JSON.parse(text));
  } catch {
    // Reported below, with the body.
  }
  const shown = (key ? text.replaceAll(key, "[key]") : text).slice(0, 200);
  throw new Error(`Expected a chat completion, got HTTP ${response.status}: ${shown}`);
}

/** As much of an OpenAI-compatible provider as one turn of text and tool calls needs. */
export function chatModel(endpoint: Endpoint): Model {
  return {
    specificationVersion: "v3",
    provider: "openai-compatible",
    modelId: endpoint.model,
    supportedUrls: {},
    doStream: () => Promise.reject(new Error("The comparison does not stream.")),
    async doGenerate(params) {
      const { choices, usage } = await complete(endpoint, params);
      const { message, finish_reason: raw } = choices[0];
      const calls = (message.tool_calls ?? []).map(({ function: call }, index) => ({
        type: "tool-call" as const,
        toolCallId: `call_${index}`,
        toolName: call.name,
        input: call.arguments,
      }));
      return {
        content: [{ type: "text", text: message.content ?? "" }, ...calls],
        finishReason: {
          unified: raw === "length" ? raw : calls.length > 0 ? "tool-calls" : "stop",
          raw: raw ?? undefined,
        },
        usage: {
          inputTokens: {
            total: usage?.prompt_tokens,
            noCache: undefined,
            cacheRead: undefined,
            cacheWrite: undefined,
          },
          outputTokens: { total: usage?.completion_tokens, text: undefined, reasoning: undefined },
        },
        warnings: [],
      };
    },
  };
}
