import { compactTools, InvalidCompactOptionError, UnsupportedSchemaError } from "@ethin/ai-wire";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { drivers, exchange, object, sdks, textOf, toolOf, userSays } from "./harness.js";

const string = { type: "string" };
const call = (toolCallId, toolName, rest) => ({
  type: "tool-call",
  toolCallId,
  toolName,
  input: { s: toolCallId },
  ...rest,
});
const result = (toolCallId, toolName, output = { type: "text", value: toolCallId }) => ({
  type: "tool-result",
  toolCallId,
  toolName,
  output,
});

describe.each(drivers)("the request in version $version, $mode", ({ ai, run }) => {
  const inputSchema = z.object({
    location: z.string(),
    units: z.enum(["metric", "imperial"]).optional(),
  });
  const tools = { getWeather: ai.tool({ description: "Current\n weather", inputSchema }) };
  const signature = 'getWeather: location:string, units?:"metric"|"imperial" — Current weather';

  it("has a manual in place of the tools", async () => {
    const [request] = (await run([], { tools })).requests;
    expect([request.tools, request.toolChoice]).toEqual([undefined, undefined]);
    expect(request.prompt.map(({ role }) => role)).toEqual(["system", "user"]);
    expect(request.prompt[0].content).toContain("<call>name key=value");
    expect(request.prompt[0].content.split("\n").at(-1)).toBe(signature);
  });

  it.each([
    [undefined, `Be brief.\n\nUse these.\n${signature}`],
    ["first", `Use these.\n${signature}\n\nBe brief.`],
  ])("places the manual %s", async (placement, content) => {
    const { requests } = await run(
      [],
      { tools, system: "Be brief." },
      { placement, manualHeader: "Use these." },
    );
    expect(requests[0].prompt[0]).toMatchObject({ role: "system", content });
  });
});

describe.each(sdks)("what stays native in version $version", ({ script }) => {
  const tools = [toolOf(object({ s: string }))];
  const search = { type: "provider", id: "p.search", name: "search", args: {} };
  const shell = { type: "provider", id: "p.shell", name: "shell", args: {} };
  const history = [
    userSays("Go."),
    { role: "assistant", content: [call("1", "t")] },
    { role: "tool", content: [result("1", "t")] },
  ];

  it.each([
    {},
    { tools: [] },
    { tools: [search] },
    { tools, toolChoice: { type: "required" } },
    { tools, toolChoice: { type: "tool", toolName: "t" } },
    { tools, toolChoice: { type: "none" } },
    { tools, responseFormat: { type: "json" } },
  ])("is the whole request and reply, case %#", async (settings) => {
    const { model, requests } = script(["<call>t s=1</call>"]);
    const params = { prompt: history, ...settings };
    const { content } = await model.doGenerate(params);
    expect(requests[0]).toBe(params);
    expect(content).toEqual([{ type: "text", text: "<call>t s=1</call>" }]);
  });

  it("is a provider's tools, with their calls and results", async () => {
    const native = [
      call("a", "search", { providerExecuted: true }),
      result("a", "search"),
      call("b", "shell"),
    ];
    const prompt = [
      { role: "assistant", content: [...native, call("c", "t")] },
      { role: "tool", content: [result("c", "t"), result("b", "shell")] },
    ];
    const untouched = structuredClone(prompt);
    const content = [{ ...call("d", "search"), input: "{}", providerExecuted: true }];
    const { model, requests } = script([{ content }]);
    const reply = await model.doGenerate({ prompt, tools: [search, ...tools, shell] });

    expect(reply).toMatchObject({ content, finishReason: { unified: "stop" } });
    expect(prompt).toEqual(untouched);
    expect(requests[0].tools).toEqual([search, shell]);
    expect(requests[0].prompt.slice(1)).toEqual([
      { role: "assistant", content: [...native, { type: "text", text: "<call>t s=c</call>" }] },
      { role: "tool", content: [result("b", "shell")] },
      userSays("<tool-result>t: c</tool-result>"),
    ]);
  });
});

describe("the history", () => {
  const rewrite = async (calls, results) => {
    const history = [
      { role: "assistant", content: calls },
      { role: "tool", content: results },
    ];
    return (await exchange([toolOf(object({ s: string }))], { prompt: history })).prompt.slice(1);
  };

  it("puts results in the order of their calls, and knows retired tools and denials", async () => {
    const denied = result("2", "gone", { type: "execution-denied", reason: "No." });
    const big = result("1", "t", { type: "json", value: 2n ** 64n });
    expect((await rewrite([call("1", "t"), call("2", "gone")], [denied, big])).map(textOf)).toEqual(
      [
        '<call>t s=1</call><call>gone s="2"</call>',
        '<tool-result>t: "18446744073709551616"</tool-result><tool-error>gone: The call was denied. No.</tool-error>',
      ],
    );
  });

  it("keeps cache marks, and drops ids of stored items", async () => {
    const cache = { anthropic: { cacheControl: { type: "ephemeral" } } };
    const providerOptions = { ...cache, openai: { itemId: "msg_1" } };
    const messages = await rewrite(
      [{ type: "text", text: "Hi", providerOptions }, call("1", "t")],
      [{ ...result("1", "t"), providerOptions }],
    );
    expect(messages.map(({ content }) => content[0].providerOptions)).toEqual([cache, cache]);
  });

  it("turns a linked image into a file part", async () => {
    const value = [{ type: "image-url", url: "https://example.com/a.png" }];
    const [, { content }] = await rewrite(
      [call("1", "t")],
      [result("1", "t", { type: "content", value })],
    );
    expect(content[1]).toEqual({ type: "file", data: new URL(value[0].url), mediaType: "image/*" });
  });
});

describe("signatures", () => {
  const signatureOf = async (schema, options, rest) => {
    const { prompt } = await exchange([toolOf(schema, rest)], {
      options: { ...options, manualHeader: "" },
    });
    return prompt[0].content;
  };
  const fromZod = (shape) => z.toJSONSchema(z.strictObject(shape), { io: "input" });
  const rows = object({ rows: { type: "array", items: object({ id: string }, ["id"]) } }, ["rows"]);
  const tree = object({ children: { type: "array", items: { $ref: "#" } } });

  it.each([
    ["(no arguments)", object({})],
    [
      "days?:integer (How many, >=1, default 3)",
      fromZod({ days: z.int().min(1).default(3).describe("How many") }),
    ],
    [
      "to:string (email), id:string (matches ^0x)",
      fromZod({ to: z.email(), id: z.string().regex(/^0x/) }),
    ],
    [
      'a:("x"|"y")[], b:number[][], c:string|null',
      fromZod({
        a: z.array(z.enum(["x", "y"])),
        b: z.number().array().array(),
        c: z.string().nullable(),
      }),
    ],
    ["at:[string, string]", object({ at: { type: "array", items: [string, string] } }, ["at"])],
    [
      'a.b:string, a."c d"?:string',
      object({ a: object({ b: string, "c d": string }, ["b"]) }, ["a"]),
    ],
    [
      "a.*? (About a), a.b?:string",
      object({ a: { ...object({ b: string }), description: "About a" } }),
    ],
    ["a?:{b:string}", object({ a: object({ b: string }, ["b"]) })],
    ["JSON {rows:{id:string}[]}", rows],
    [
      "JSON {env?:{[key]:string}}",
      object({ env: { type: "object", additionalProperties: string } }),
    ],
    ["JSON {children?:Input[]}; type Input={children?:Input[]}", tree],
  ])("show %s", async (line, schema) => {
    expect(await signatureOf(schema)).toBe(`t: ${line}`);
  });

  it("are flattened by force", async () => {
    expect(await signatureOf(rows, { fallbackToJson: "force" })).toBe("t: rows.N.id:string");
    expect(await signatureOf(tree, { fallbackToJson: "force" })).toContain(
      "t: children.*?, children.N:Input;",
    );
  });

  it("show examples", async () => {
    const rest = { inputExamples: [{ input: { s: "x" } }] };
    expect(await signatureOf(object({ s: string }), {}, rest)).toBe(
      "t: s?:string — e.g. <call>t s=x</call>",
    );
  });

  it("name the field that pairs cannot express, when asked to fail", async () => {
    const failure = await signatureOf(object({ a: rows }), { fallbackToJson: "error" }).catch(
      (e) => e,
    );
    expect(failure).toBeInstanceOf(UnsupportedSchemaError);
    expect(failure).toMatchObject({ toolName: "t", path: "a.rows" });
    expect(await signatureOf(rows, { fallbackToJson: "error", syntax: "json" })).toContain("JSON");
  });
});

describe("options", () => {
  it.each([
    "syntax",
    "fallbackToJson",
    "placement",
    "manualHeader",
    "reasoningTags",
    "startWithReasoning",
    "sendStopSequences",
    "runFencedCalls",
    "startsWithReasoning",
  ])("refuse a wrong %s", (option) => {
    expect(() => compactTools({ [option]: 1 })).toThrow(InvalidCompactOptionError);
  });

  it.each([
    { reasoningTags: ["<think>"] },
    { reasoningTags: [""] },
    { reasoningTags: [null] },
    { reasoningTags: [{ opening: "[", closing: "" }] },
    { reasoningTags: [], startWithReasoning: true },
    { sendStopSequences: true },
  ])("refuse %j", (options) => {
    expect(() => compactTools(options)).toThrow(InvalidCompactOptionError);
  });

  it.each([
    [new InvalidCompactOptionError("syntax", 1n, "wire"), { option: "syntax" }],
    [new UnsupportedSchemaError("t", "a.b"), { toolName: "t", path: "a.b" }],
  ])("give errors that can be logged as JSON, case %#", (error, fields) => {
    const { name, message } = error;
    expect(JSON.parse(JSON.stringify(error))).toEqual({ name, message, ...fields });
  });

  it("log only under debug", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const lines = [];
    const send = (debug) =>
      exchange([toolOf({})], { reply: "<call>t a=1</call>", options: { debug } });
    await send(false);
    await send((line) => lines.push(line));
    expect(log).not.toHaveBeenCalled();
    expect(lines).toEqual([
      expect.stringContaining("manual"),
      '<call>t a=1</call> is read as {"a":1}',
    ]);
    await send(true);
    expect(log).toHaveBeenCalledTimes(2);
    log.mockRestore();
  });
});
