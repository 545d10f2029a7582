import { serve } from "@ethin/testkit/server";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { cases } from "../src/ai-wire/cases.js";
import { runCommand } from "../src/ai-wire/command.js";

const KEY = "secret-key";

afterEach(() => vi.restoreAllMocks());

async function run(env) {
  const lines = [];
  for (const method of ["log", "error"]) {
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  }
  const code = await runCommand(env);
  return { code, output: lines.join("\n").replace(/ +/g, " ") };
}

async function runAgainst(handle) {
  const server = await serve(handle);
  onTestFinished(server.stop);
  return run({ ETHIN_AI_URL: `${server.url}/v1/`, ETHIN_AI_MODEL: "mine", ETHIN_AI_KEY: KEY });
}

it("scores both protocols, with the tokens that the server reports", async () => {
  const seen = new Set();
  const { code, output } = await runAgainst((request, body, response) => {
    const { model, messages, tools } = JSON.parse(body);
    const protocol = `${tools?.length} tools, ${messages.map(({ role }) => role)}`;
    seen.add(`${request.url} ${request.headers.authorization} ${model}: ${protocol}`);
    const { name, input } = cases.find(({ prompt }) => prompt === messages.at(-1).content);
    const json = JSON.stringify(input);
    // Natively this model rounds an amount; compactly it gets one call wrong and breaks another.
    const rounded = json.replace("1500000000000000001", "1500000000000000000");
    const faulty = json.replace("Tokyo", "Kyoto").replace('"EUR"', "EUR");
    const message = tools
      ? { content: null, tool_calls: [{ function: { name, arguments: rounded } }] }
      : { content: `<call>${name} ${faulty}</call>` };
    const usage = { prompt_tokens: tools ? 30 : 20, completion_tokens: tools ? 5 : 3 };
    response.end(JSON.stringify({ choices: [{ message, finish_reason: "stop" }], usage }));
  });

  expect(code).toBe(0);
  expect([...seen]).toEqual([
    `/v1/chat/completions Bearer ${KEY} mine: 14 tools, user`,
    `/v1/chat/completions Bearer ${KEY} mine: undefined tools, system,user`,
  ]);
  expect(output).toMatch(/\| native \| 19 of 20 \| 600 \| 100 \| [\d.,]+ \|/);
  expect(output).toMatch(/\| compact \| 18 of 20 \| 400 \| 60 \| [\d.,]+ \|/);
  expect(output).toContain("Missed by compact: What is the weather in Tokyo?");
});

it("says so when the server reports no usage", async () => {
  const reply = JSON.stringify({ choices: [{ message: { content: "No." } }] });
  const { output } = await runAgainst((_request, _body, response) => response.end(reply));
  expect(output).toContain("| compact | 0 of 20 | not reported | not reported |");
});

it.each([401, 200])("stops at a bad reply under HTTP %i, and hides the key", async (status) => {
  const result = await runAgainst((_request, _body, response) =>
    response.writeHead(status).end(`Bad key ${KEY}`),
  );
  expect(result).toEqual({
    code: 1,
    output: `Expected a chat completion, got HTTP ${status}: Bad key [key]`,
  });
});

it("stops when the connection drops", async () => {
  const result = await runAgainst((_request, _body, response) => response.destroy());
  expect(result).toEqual({ code: 1, output: expect.stringContaining("No answer from 127.0.0.1") });
});

it.each([{}, { ETHIN_AI_MODEL: "mine" }, { ETHIN_AI_MODEL: "mine", ETHIN_AI_URL: "nonsense" }])(
  "has no default endpoint: %j",
  async (env) => {
    const fetch = vi
      .spyOn(globalThis, "fetch")
      .mockRejectedValue(new Error("Nothing may be sent."));
    expect(await run(env)).toEqual({ code: 2, output: expect.stringContaining("ETHIN_AI_URL") });
    expect(fetch).not.toHaveBeenCalled();
  },
);
