import { UnsupportedSchemaError, ValueTooDeepError } from "@ethin/ai-wire";
import { afterEach, describe, expect, it, vi } from "vitest";
import { TextSplitter } from "../src/reply/TextSplitter.js";
import {
  drivers,
  exchange,
  object,
  read,
  sdks,
  step,
  textOf,
  toolOf,
  userSays,
  write,
} from "./harness.js";

const CALL = "<call>t s=a</call>";
const string = { type: "string" };
const nest = (depth, wrap, inner) => Array.from({ length: depth }).reduce(wrap, inner);

afterEach(() => vi.restoreAllMocks());

describe("a long stream", () => {
  /** The parts that come out, and the longest queue of any stream: emptying one takes its square. */
  async function stream(chunks) {
    const { prototype } = ReadableStreamDefaultController;
    const { enqueue } = prototype;
    let longestQueue = 0;
    prototype.enqueue = function (part) {
      enqueue.call(this, part);
      longestQueue = Math.max(longestQueue, -this.desiredSize);
    };
    try {
      const request = { prompt: [userSays("Go.")], tools: [toolOf(object({ s: string }))] };
      const result = await sdks[0].script([{ chunks }]).model.doStream(request);
      const parts = [];
      for await (const part of result.stream) parts.push(part);
      return { parts, longestQueue };
    } finally {
      prototype.enqueue = enqueue;
    }
  }

  it("gives the 200,000 deltas that waited behind a call as one", async () => {
    const { parts } = await stream([CALL, ..."x".repeat(200_000)]);
    const deltas = parts.filter(({ type }) => type === "text-delta");
    expect(deltas.map(({ delta }) => delta.length)).toEqual([200_000]);
  });

  it("queues none of 2,000 calls that waited", async () => {
    const { parts, longestQueue } = await stream(Array(2000).fill(CALL));
    expect(parts.filter(({ type }) => type === "tool-call")).toHaveLength(2000);
    expect(longestQueue).toBeLessThanOrEqual(1);
  });

  it.each([
    Array.from({ length: 300 }, (_, index) => `a ${"`".repeat(index + 1)} `).join(""),
    "<think>\n```js\n</think>".repeat(1000),
    "a `b ".repeat(5000),
  ])("is read at most three times, whatever it leaves open, case %#", async (text) => {
    const write = vi.spyOn(TextSplitter.prototype, "write");
    const { parts } = await stream([text]);
    expect(parts.map(({ delta }) => delta ?? "").join("")).toBe(text);
    const total = write.mock.calls.reduce((sum, [chunk]) => sum + chunk.length, 0);
    expect(total).toBeLessThanOrEqual(3 * text.length);
  });
});

describe.each(drivers)("the limits in version $version, $mode", (driver) => {
  const { ai, run } = driver;
  const pairs = Array.from({ length: 20 }, (_, index) => [`a${index}`, `b${index}`]);
  const eitherOr = {
    ...object(Object.fromEntries(pairs.flat().map((key) => [key, string]))),
    allOf: pairs.map((keys) => ({ anyOf: keys.map((key) => ({ required: [key] })) })),
  };

  it("give a JSON body to a schema with a million combinations", async () => {
    const execute = vi.fn();
    const tools = { t: ai.tool({ inputSchema: ai.jsonSchema(eitherOr), execute }) };
    const input = Object.fromEntries(pairs.map((keys, index) => [keys[index % 2], "1"]));
    const replies = ['<call>t {"a0":null}</call>', `<call>t ${JSON.stringify(input)}</call>`];
    const { requests } = await run(replies, { tools });
    expect(requests[0].prompt[0].content).toContain("\nt: JSON ");
    expect(execute.mock.calls.map(([given]) => given)).toEqual([input]);
    await expect(run([], { tools }, { fallbackToJson: "error" })).rejects.toThrow(
      UnsupportedSchemaError,
    );
  });

  it.each([
    [256, `<tool-result>t: ${"[".repeat(256)}1${"]".repeat(256)}</tool-result>`],
    [257, /^<tool-error>t: The tool ran, but .* deeper than 256 levels/],
    // Version 7 overflows the stack by itself at 3,000, before any middleware sees the result.
    [
      driver.version < 7 ? 3000 : 1000,
      /^<tool-error>t: The tool ran, but .* deeper than 256 levels/,
    ],
  ])("say what became of a result that is nested %i deep", async (depth, shown) => {
    const execute = async () => nest(depth, (inner) => [inner], 1);
    const tools = { t: ai.tool({ inputSchema: ai.jsonSchema({}), execute }) };
    const { requests } = await run(["<call>t</call>"], { tools });
    expect(textOf(requests[1].prompt.at(-1))).toMatch(shown);
  });

  it("leave the text after a call whole", async () => {
    const { ran, text } = await step(driver, { chunks: [CALL, ..."x".repeat(10_000)] });
    expect([ran, text]).toEqual([["a"], "x".repeat(10_000)]);
  });
});

describe("a schema", () => {
  const chain = (length, link) => ({
    ...object({ v: { $ref: "#/$defs/0" } }),
    $defs: {
      ...Array.from({ length }, (_, index) => link({ $ref: `#/$defs/${index + 1}` })),
      [length]: object({ s: string }, ["s"]),
    },
  });

  it.each([
    chain(30, (next) => ({ anyOf: [next, next] })),
    chain(30, (next) => ({ allOf: [next, next] })),
    chain(3000, (next) => next),
  ])("whose references double or go on and on is still read, case %#", async (schema) => {
    expect(await read(schema, '<call>t {"v":{"s":"1"}}</call>')).toEqual({ v: { s: "1" } });
  });

  it("or an input that is nested 3,000 deep is refused by name", async () => {
    const schema = nest(3000, (inner) => object({ inner }), string);
    await expect(exchange([toolOf(schema)])).rejects.toThrow(ValueTooDeepError);
    await expect(
      write(
        {},
        nest(3000, (inner) => ({ inner }), 1),
      ),
    ).rejects.toThrow(ValueTooDeepError);
  });
});
