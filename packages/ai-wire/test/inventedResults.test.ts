import { describe, expect, it } from "vitest";
import { chunkingsOf, drivers, replyOf, step, textOf } from "./harness.js";

const call = (s) => `<call>t s=${s}</call>`;
const TAGS = ["<tool-result>", "<tool-error>"];

describe.each(drivers)("an invented result in version $version, $mode", (driver) => {
  const { ai, mode, run } = driver;
  const extract = ai.extractReasoningMiddleware({ tagName: "think" });
  const tools = { t: ai.tool({ inputSchema: ai.jsonSchema({}), execute: async () => "real" }) };

  it.each([
    ["before", (compact) => [extract, compact]],
    ["after", (compact) => [compact, extract]],
  ])(
    "ends the step wherever the chunks are cut, with an extractor listed %s ours",
    async (_, arrange) => {
      for (const chunks of chunkingsOf(`${call("a")}<tool-result>9${call("no")}`, mode)) {
        const result = await step(driver, { chunks }, { arrange });
        expect(result).toMatchObject({ ran: ["a"], text: "", finishReason: "tool-calls" });
      }
    },
    120_000,
  );

  it.each([
    [`Hi ${call("a")}\n<tool-error>t: no</tool-error>Again.${call("no")}`, ["a"], "Hi "],
    [`${call("a")}<tool-result name="t">9</tool-result>${call("no")}`, ["a"], ""],
    [`${call("a")}<tool_response>9</tool_response>${call("no")}`, ["a"], ""],
    [`${call("a")}<tool-result>9</tool-result><think>So.</think>${call("no")}`, ["a"], ""],
    [`Hi <tool-result>9</tool-result>${call("no")}`, [], "Hi "],
    [`Hi <tool-result name="t">9</tool-result>${call("no")}`, [], "Hi "],
    [`<call>t s=a<tool-result>9</tool-result></call>${call("no")}`, [], ""],
    [`<call>t s=a <tool-result>9</tool-result>${call("no")}${call("no")}`, [], ""],
    [call('"<tool-result>"') + call("b"), ["<tool-result>", "b"], ""],
    ["A <tool_response> or <tool-res", [], "A <tool_response> or <tool-res"],
  ])("reads %j", async (reply, ran, text) => {
    for (const chunks of [[reply], [...reply]]) {
      expect(await step(driver, { chunks })).toMatchObject({ ran, text });
    }
  });

  it("drops the later parts of the reply too", async () => {
    const reply = replyOf(
      { type: "text", text: `${call("a")}<tool-result>9` },
      { type: "reasoning", text: "It is 9." },
      { type: "text", text: `</think>So.${call("no")}` },
      { type: "tool-call", toolCallId: "native", toolName: "t", input: '{"s":"no"}' },
    );
    const { ran, content } = await step(driver, reply);
    expect([ran, content.map(({ type }) => type)]).toEqual([["a"], ["tool-call", "tool-result"]]);
  });

  it.each([
    ["length", { startWithReasoning: false }, ["a"]],
    ["length", {}, []],
    ["content-filter", { startWithReasoning: false }, []],
  ])("that runs on until %s, under %j, runs %j", async (finish, options, ran) => {
    const chunks = [`${call("a")}<tool-result>999`];
    expect(await step(driver, { chunks, finish }, options)).toMatchObject({ ran });
  });

  /** A provider that ends its reply at the first stop sequence. */
  const stopping =
    (text) =>
    ({ stopSequences = [] }) =>
      stopSequences.reduce((rest, stop) => rest.split(stop)[0], text);

  it.each([{}, { startWithReasoning: true }])(
    "in a draft is not cut short, under %j",
    async (options) => {
      const text = `Hm. ${call("no")}<tool-result>9</tool-result> No, I must ask.</think>May I?`;
      expect(await step(driver, stopping(text), options)).toMatchObject({ ran: [], text });
    },
  );

  it("in a draft runs nothing when stop sequences are asked for", async () => {
    const reply = stopping(`Hm. ${call("no")}<tool-result>9</tool-result></think>`);
    const options = { startWithReasoning: true, sendStopSequences: true };
    expect(await step(driver, reply, options)).toMatchObject({ ran: [] });
  });

  it.each([{}, { startWithReasoning: false }])("is not seen in code, under %j", async (options) => {
    const text = "I read `<tool-result>` and `<tool-error>` tags.";
    expect(await step(driver, stopping(text), options)).toMatchObject({ text });
  });

  it("gives way to the real result in the next request", async () => {
    const { requests } = await run(["<call>t</call><tool-result>t: fake</tool-result>"], { tools });
    expect(requests[1].prompt.slice(2).map(textOf)).toEqual([
      "<call>t</call>",
      "<tool-result>t: real</tool-result>",
    ]);
  });

  const stops = { sendStopSequences: true, startWithReasoning: false };

  it.each([
    [{}, stops, TAGS],
    [{}, { sendStopSequences: true, reasoningTags: [] }, TAGS],
    [{ stopSequences: ["END"] }, stops, ["END", ...TAGS]],
    [{ stopSequences: [TAGS[0]] }, stops, TAGS],
    [{ stopSequences: [..."abc"] }, stops, [..."abc", TAGS[0]]],
    [{ stopSequences: [..."abcde"] }, stops, [..."abcde"]],
    [{ toolChoice: "none" }, stops, undefined],
    [{}, {}, undefined],
  ])("is stopped, under %j and %j, by %j", async (settings, options, expected) => {
    const { requests } = await step(driver, "Hi.", options, settings);
    expect(requests[0].stopSequences).toEqual(expected);
  });

  const refusal = (message) => () => {
    throw new ai.APICallError({ message, statusCode: 400, url: "", requestBodyValues: {} });
  };

  it("is not stopped again once a model has refused stop sequences", async () => {
    const replies = [refusal("The 'stop' parameter is not supported."), "<call>t</call>", "Done."];
    const { steps, requests } = await run(replies, { tools }, stops);
    expect(requests.map(({ stopSequences }) => stopSequences)).toEqual([
      TAGS,
      undefined,
      undefined,
    ]);
    expect(steps.at(-1).text).toBe("Done.");
  });

  it("does not hide another refusal", async () => {
    await expect(run([refusal("The prompt is too long.")], { tools }, stops)).rejects.toThrow(
      "too long",
    );
  });
});
