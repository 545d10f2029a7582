import { deepStrictEqual, fail } from "node:assert";
import { seeded } from "@ethin/testkit/random";
import { generateText, type ModelMessage, type ToolSet, wrapLanguageModel } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { compactTools } from "ethin/ai-wire";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { type Case, cases } from "../ai-wire/cases.js";
import { tools } from "../ai-wire/tools.js";
import { printTable } from "../report.js";

const BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const random = seeded("ai-wire");
const sum = (values: readonly number[]) => values.reduce((all, value) => all + value, 0);
const go: ModelMessage = { role: "user", content: "Go." };

/** Sends one request to a mock that answers `text`, and returns what each side saw. */
async function send(offered: ToolSet, { compact = true, messages = [go], text = "" }) {
  const reply = {
    content: [{ type: "text", text }],
    finishReason: { unified: "stop" },
    usage: { inputTokens: {}, outputTokens: {} },
    warnings: [],
  };
  const mock = new MockLanguageModelV3({ doGenerate: reply as never });
  const model = compact ? wrapLanguageModel({ model: mock, middleware: compactTools() }) : mock;
  const { toolCalls } = await generateText({ model, tools: offered, messages });
  return { request: mock.doGenerateCalls[0] ?? fail("Nothing was sent."), toolCalls };
}

/** The call as the middleware writes it into a history, checked to read back as the same call. */
async function writeCompact({ name: toolName, input }: Case): Promise<string> {
  const ids = { toolCallId: "1", toolName };
  const messages: ModelMessage[] = [
    go,
    { role: "assistant", content: [{ type: "tool-call", ...ids, input }] },
    {
      role: "tool",
      content: [{ type: "tool-result", ...ids, output: { type: "text", value: "" } }],
    },
  ];
  const { request } = await send(tools, { messages });
  const { content } = request.prompt.at(-2) ?? fail("The call is not in the history.");
  const [{ text }] = content as [{ type: "text"; text: string }];
  const { toolCalls } = await send(tools, { text });
  deepStrictEqual(
    toolCalls.map((call) => [call.toolName, call.input]),
    [[toolName, input]],
  );
  return text;
}

async function countCall(item: Case) {
  const { name, input } = item;
  const id = `toolu_01${Array.from({ length: 22 }, () => BASE58[random.int(58)]).join("")}`;
  return {
    tool: name as string,
    compact: countTokens(await writeCompact(item)),
    "full block": countTokens(JSON.stringify({ type: "tool_use", id, name, input })),
    "block, empty id": countTokens(JSON.stringify({ type: "tool_use", id: "", name, input })),
    "name and arguments": countTokens(JSON.stringify({ name, arguments: input })),
  };
}

/** Drops what Zod adds to every object and integer. The manual leaves it out, so the baseline must. */
function withoutImplied(key: string, value: unknown): unknown {
  const isClosed = key === "additionalProperties" && value === false;
  const isSafeRange = typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER;
  return isClosed || isSafeRange || key === "$schema" ? undefined : value;
}

async function countPrompt(offered: ToolSet) {
  const native = (await send(offered, { compact: false })).request.tools ?? [];
  const definitions = native
    .filter((tool) => tool.type === "function")
    .map(({ name, description, inputSchema }) => ({
      name,
      description,
      input_schema: inputSchema,
    }));
  const manual = (await send(offered, {})).request.prompt[0]?.content as string;
  return {
    manual: countTokens(manual),
    definitions: countTokens(JSON.stringify(definitions, withoutImplied)),
  };
}

const calls: Awaited<ReturnType<typeof countCall>>[] = [];
for (const item of cases) calls.push(await countCall(item));
const total = (column: "compact" | "full block" | "block, empty id" | "name and arguments") =>
  sum(calls.map((call) => call[column]));
const savedPerCall = (column: Parameters<typeof total>[0]) =>
  (total(column) - total("compact")) / calls.length;

const entries = Object.entries(tools);
printTable(
  `AI wire: o200k_base tokens of ${calls.length} calls over ${entries.length} tools`,
  calls,
);
printTable(
  "AI wire: all calls, against minified JSON",
  (
    [
      ["full block", '{"type":"tool_use","id":"toolu_01<22 random base58>","name":…,"input":{…}}'],
      ["block, empty id", '{"type":"tool_use","id":"","name":…,"input":{…}}'],
      ["name and arguments", '{"name":…,"arguments":{…}}'],
    ] as const
  ).map(([baseline, form]) => ({
    baseline,
    form,
    JSON: total(baseline),
    compact: total("compact"),
    "% fewer": 100 * (1 - total("compact") / total(baseline)),
  })),
);

const prompts = [];
for (const count of [1, 2, 3, 4, 6, 8, entries.length]) {
  const { manual, definitions } = await countPrompt(Object.fromEntries(entries.slice(0, count)));
  const callsToRepay = (saved: number) => Math.max(0, Math.ceil((manual - definitions) / saved));
  prompts.push({
    "first tools": count,
    definitions,
    manual,
    "break-even calls, full block": callsToRepay(savedPerCall("full block")),
    "break-even calls, name and arguments": callsToRepay(savedPerCall("name and arguments")),
  });
}
printTable(
  'AI wire: tokens a request, the manual against minified [{"name","description","input_schema"}]',
  prompts,
);
console.log(`
Compact calls include their tags. The id is random and costs many tokens; the empty one shows how many.
Definitions omit $schema, additionalProperties: false and Zod's safe-integer bounds. Providers put
calls and definitions before a model in forms of their own, which may cost more or less than this JSON.
Break-even is the number of average calls that repay one request's manual. Results are not counted.`);
