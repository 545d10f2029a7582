import { isDeepStrictEqual } from "node:util";
import { generateText, wrapLanguageModel } from "ai";
import { compactTools } from "ethin/ai-wire";
import { median } from "../measure.js";
import { type Case, cases } from "./cases.js";
import { chatModel, type Endpoint, type Model } from "./chatModel.js";
import { tools } from "./tools.js";

type Attempt = Awaited<ReturnType<typeof attempt>>;

async function attempt(model: Model, { prompt, name, input }: Case) {
  const start = performance.now();
  const { toolCalls, usage, text } = await generateText({ model, tools, prompt, maxRetries: 0 });
  const milliseconds = performance.now() - start;
  const made = toolCalls.map((call) => ({ name: call.toolName, input: call.input }));
  const isRight = !toolCalls[0]?.invalid && isDeepStrictEqual(made, [{ name, input }]);
  return {
    prompt,
    isRight,
    answer: JSON.stringify(made.length > 0 ? made : text),
    usage,
    milliseconds,
  };
}

function summarize(protocol: string, attempts: readonly Attempt[]) {
  const total = (field: "inputTokens" | "outputTokens") => {
    const sum = attempts.reduce((all, { usage }) => all + (usage[field] ?? Number.NaN), 0);
    return Number.isNaN(sum) ? "not reported" : sum;
  };
  return {
    protocol,
    "calls right": `${attempts.filter(({ isRight }) => isRight).length} of ${attempts.length}`,
    "input tokens": total("inputTokens"),
    "output tokens": total("outputTokens"),
    "median ms": median(attempts.map(({ milliseconds }) => milliseconds)),
  };
}

/** Asks the model every case once in each protocol. A call is right when it is exactly the expected one. */
export async function compare(endpoint: Endpoint) {
  const native = chatModel(endpoint);
  const compact = wrapLanguageModel({ model: native, middleware: compactTools() });
  const runs = Object.entries({ native, compact }).map(([protocol, model]) => ({
    protocol,
    model,
    attempts: [] as Attempt[],
  }));
  for (const [index, item] of cases.entries()) {
    // They take turns to go first, so that neither gains from a warm server.
    for (const { model, attempts } of index % 2 === 0 ? runs : runs.toReversed()) {
      attempts.push(await attempt(model, item));
    }
  }
  return {
    rows: runs.map(({ protocol, attempts }) => summarize(protocol, attempts)),
    misses: runs.flatMap(({ protocol, attempts }) =>
      attempts
        .filter(({ isRight }) => !isRight)
        .map(({ prompt, answer }) => ({ protocol, prompt, answer })),
    ),
  };
}
