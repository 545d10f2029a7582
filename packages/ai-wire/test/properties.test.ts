import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { object, read, sdks, toolOf, userSays, write } from "./harness.js";

const awkward = fc.constantFrom(
  ..."123 1,500 000 true null [1] {} 1e3 -0 </call> <call> ' \" \\ , = : . [ ] { } \\u0041 é 😀 \ud800 0 a".split(
    " ",
  ),
  " ",
  "\n",
  "",
);
const strings = fc.oneof(
  awkward,
  fc.array(awkward, { maxLength: 4 }).map((pieces) => pieces.join("")),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const plain = (value) => JSON.parse(JSON.stringify(value));

/** A schema, with a generator of the values that it admits. */
const { typed, record } = fc.letrec((tie) => ({
  scalar: fc.constantFrom(
    { schema: { type: "string" }, values: strings },
    { schema: { type: "string" }, values: strings },
    { schema: { type: "integer" }, values: fc.maxSafeInteger() },
    { schema: { type: "number" }, values: fc.double({ noNaN: true, noDefaultInfinity: true }) },
    { schema: { type: "boolean" }, values: fc.boolean() },
    { schema: { type: ["string", "null"] }, values: fc.option(strings) },
    { schema: { enum: ["1", 1, "a b", null] }, values: fc.constantFrom("1", 1, "a b", null) },
    {
      schema: {},
      values: fc.oneof(
        strings,
        fc.jsonValue({ maxDepth: 2 }).filter((v) => !JSON.stringify(v).includes("__proto__")),
      ),
    },
  ),
  list: tie("typed").map(({ schema, values }) => ({
    schema: { type: "array", items: schema },
    values: fc.array(values, { maxLength: 3 }),
  })),
  tuple: fc.array(tie("typed"), { minLength: 1, maxLength: 3 }).map((items) => ({
    schema: { type: "array", prefixItems: items.map(({ schema }) => schema) },
    values: fc.tuple(...items.map(({ values }) => values)),
  })),
  dictionary: tie("typed").map(({ schema, values }) => ({
    schema: { type: "object", additionalProperties: schema },
    values: fc.dictionary(strings, values, { maxKeys: 3 }),
  })),
  union: fc.tuple(tie("typed"), tie("typed")).map(([a, b]) => ({
    schema: { anyOf: [a.schema, b.schema] },
    values: fc.oneof(a.values, b.values),
  })),
  record: fc
    .uniqueArray(fc.tuple(strings, tie("typed"), fc.boolean()), {
      selector: ([key]) => key,
      maxLength: 4,
    })
    .map((fields) => {
      const pick = (part) => Object.fromEntries(fields.map(([key, field]) => [key, field[part]]));
      const requiredKeys = fields.filter(([, , isRequired]) => isRequired).map(([key]) => key);
      return {
        schema: object(pick("schema"), requiredKeys),
        values: fc.record(pick("values"), { requiredKeys }),
      };
    }),
  typed: fc.oneof(
    { maxDepth: 3, depthSize: "medium" },
    tie("scalar"),
    tie("scalar"),
    ...["list", "tuple", "dictionary", "union", "record"].map(tie),
  ),
}));

it.each([{}, { fallbackToJson: "force" }, { syntax: "json" }])(
  "round-trips any valid input under %j",
  async (options) => {
    const single = typed.map(({ schema, values }) => ({
      schema: object({ v: schema }),
      values: values.map((v) => ({ v })),
    }));
    const cases = fc
      .oneof(record, single)
      .chain(({ schema, values }) => values.map((input) => [schema, plain(input)]));
    const property = fc.asyncProperty(cases, async ([schema, input]) => {
      expect(await read(schema, await write(schema, input, options))).toEqual(input);
    });
    await fc.assert(property, { seed: 1, numRuns: 1500 });
  },
);

describe.each(sdks)("streams in version $version", ({ script }) => {
  const request = { prompt: [userSays("Go.")], tools: [toolOf(object({ s: { type: "string" } }))] };

  /** The parts of a stream, checked for their framing, with texts joined and ids left out. */
  async function streamed(chunks) {
    const { stream } = await script([{ chunks }]).model.doStream(request);
    const parts = [];
    const ids = new Set();
    let open: { id: string; text: string; isEnded?: boolean } | undefined;
    for await (const { id, toolCallId, ...part } of stream) {
      if (part.type.endsWith("-start")) {
        expect([open, ids.has(id)]).toEqual([undefined, false]);
        ids.add(id);
        open = { id, text: "" };
      } else if (part.type.endsWith("-delta")) {
        expect(id).toBe(open.id);
        open.text += part.delta;
      } else if (part.type === "text-end") {
        expect(id).toBe(open.id);
        const before = parts.at(-1)?.type === "text" ? parts.pop().text : "";
        parts.push({ type: "text", text: before + open.text });
        open = undefined;
      } else if (part.type === "tool-input-end") {
        open.isEnded = id === open.id;
        // A call that proved to be reasoning ends without an input.
        if (open.isEnded && !open.text) open = undefined;
      } else if (part.type === "tool-call") {
        expect(open).toEqual({ id: toolCallId, text: part.input, isEnded: true });
        parts.push(part);
        open = undefined;
      } else {
        expect(open).toBeUndefined();
        parts.push(part.finishReason);
      }
    }
    return parts;
  }

  it("give the parts of generate, however they are chunked", async () => {
    const pieces = fc.oneof(
      awkward,
      fc.constantFrom(
        "<call>t s=a</call>",
        '<call>t s="</call>"</call>',
        "<call>t ",
        "s=",
        "<ca",
        "</ca",
        "<",
        "Hi.",
        "<think>",
        "</think>",
        "<tool-result>",
        ...["`", "``", "```", "\n```\n", "\n~~~\n", "\n\n", "\n> ", "    "],
      ),
    );
    const texts = fc
      .array(pieces, { minLength: 1 })
      .map((list) => list.join(""))
      .filter(Boolean);
    const property = fc.asyncProperty(
      texts,
      fc.array(fc.nat(40), { size: "medium" }),
      async (text, cuts) => {
        const { content, finishReason } = await script([text]).model.doGenerate(request);
        const expected = [...content.map(({ toolCallId: _, ...part }) => part), finishReason];
        const edges = [0, ...cuts.toSorted((a, b) => a - b)];
        expect(await streamed(edges.map((edge, i) => text.slice(edge, edges[i + 1])))).toEqual(
          expected,
        );
        expect(await streamed(text.split(""))).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 600 });
  });

  it("accept a call of 1,048,576 characters, refuse a longer one whole, and go on", async () => {
    const call = (length) => `<call>t s="${"</call>".padStart(length - 6, "x")}"</call>`;
    const text = `${call(2 ** 20)}${call(2 ** 20 + 1)}${call(2 ** 21)}After.`;
    const [longest, ...rest] = await streamed(text.match(/.{1,500}/g));
    expect(JSON.parse(longest.input).s).toHaveLength(2 ** 20 - 6);
    const refused = { input: expect.stringContaining("longer than 1048576 characters") };
    expect(rest).toMatchObject([refused, refused, { text: "After." }, { unified: "tool-calls" }]);
  });
});
