import { describe, expect, it } from "vitest";
import { chunkingsOf, drivers, object, replyOf, sdks, step, toolOf, userSays } from "./harness.js";

const call = (s) => `<call>t s=${s}</call>`;

describe.each(drivers)("reasoning in version $version, $mode", (driver) => {
  const { ai, mode, version } = driver;
  const extract = (settings) => ai.extractReasoningMiddleware({ tagName: "think", ...settings });

  describe.each([
    ["before", (settings) => (compact) => [extract(settings), compact]],
    ["after", (settings) => (compact) => [compact, extract(settings)]],
  ])("with the extractor listed %s ours", (_, order) => {
    const arrange = order();

    it("runs only the call outside, wherever the chunks are cut", async () => {
      for (const chunks of chunkingsOf(`<think>${call("no")}</think>${call("yes")}`, mode)) {
        const { ran, text, reasoningText } = await step(driver, { chunks }, { arrange });
        expect([ran, text, reasoningText]).toEqual([["yes"], "", call("no")]);
      }
    });

    it.each([
      [`<think>${call("no")}</think>Hello.`, []],
      [`<think>never closed ${call("no")}`, []],
      [`<think>an open <call>t s="</think>${call("yes")}`, ["yes"]],
      [`<think>${call("no")}<tool-result>1</tool-result></think>${call("yes")}`, ["yes"]],
      [`<think></thinking>${call("no")}</think>`, []],
      [
        `${call("a")}<think>${call("no")}</think>${call("b")}<think>${call("no")}</think>`,
        ["a", "b"],
      ],
    ])("reads %j", async (text, ran) => {
      for (const chunks of [[text], [...text]]) {
        expect(await step(driver, { chunks }, { arrange })).toMatchObject({ ran });
      }
    });

    it.each([undefined, true])(
      "knows reasoning without an opening tag, told %s",
      async (startWithReasoning) => {
        const options = { arrange: order({ startWithReasoning: true }), startWithReasoning };
        const text = `Hm ${call("no")}<tool-result>${call("no")}</think>Hi${call("yes")}`;
        for (const chunks of [[text], [...text]]) {
          const result = await step(driver, { chunks }, options);
          expect(result).toMatchObject({ ran: ["yes"], text: "Hi" });
        }
      },
    );

    it("runs nothing if such reasoning is never closed", async () => {
      const options = { arrange: order({ startWithReasoning: true }), startWithReasoning: true };
      expect(await step(driver, `Hm ${call("no")}`, options)).toMatchObject({ ran: [] });
    });

    it.each([
      ["thinking", undefined],
      ["reasoning", undefined],
      ["plan", ["plan"]],
      ...(version < 7
        ? []
        : [[{ opening: "[A]", closing: "[/A]" }, [{ opening: "[A]", closing: "[/A]" }]]]),
    ])("knows the tag %j", async (tagName, reasoningTags) => {
      const { opening = `<${tagName}>`, closing = `</${tagName}>` } = tagName;
      const chunks = [...(opening + call("no") + closing + call("yes"))];
      const result = await step(driver, { chunks }, { arrange: order({ tagName }), reasoningTags });
      expect(result).toMatchObject({ ran: ["yes"], reasoningText: call("no") });
    });
  });

  it.each(["<think>", ""])(
    "stays in the text without an extractor, opened by %j",
    async (opening) => {
      const text = `${opening}a${call("no")}</think>`;
      for (const chunks of chunkingsOf(text + call("yes"), mode)) {
        expect(await step(driver, { chunks })).toMatchObject({ ran: ["yes"], text });
      }
    },
    120_000,
  );

  it("goes on from one text part to the next", async () => {
    const texts = ["<think>a", `${call("no")}</think>${call("yes")}`];
    const reply = replyOf(...texts.map((text) => ({ type: "text", text })));
    expect(await step(driver, reply)).toMatchObject({ ran: ["yes"] });
  });

  it("is known by a closing tag in a later text part", async () => {
    const texts = [`Hm. ${call("no")}`, " No.", `</think>${call("yes")}`];
    const reply = replyOf(...texts.map((text) => ({ type: "text", text })));
    const text = `Hm. ${call("no")} No.</think>`;
    expect(await step(driver, reply)).toMatchObject({ ran: ["yes"], text });
  });

  it.each(["I need a <call> tag.", 'Or <call>t s="open'])(
    "ends though it leaves %j open",
    async (open) => {
      const text = `${call("no")} ${open}</think>Hi.`;
      for (const chunks of chunkingsOf(text + call("yes"), mode)) {
        expect(await step(driver, { chunks })).toMatchObject({ ran: ["yes"], text });
      }
    },
  );

  it("does not start or end in an argument", async () => {
    const reply = call("a") + call('"</think>"') + call('"<think>"') + call("b");
    expect((await step(driver, reply)).ran).toEqual(["a", "</think>", "<think>", "b"]);
  });

  it("is not looked for when there are no tags", async () => {
    const { ran } = await step(driver, `<think>${call("a")}</think>`, { reasoningTags: [] });
    expect(ran).toEqual(["a"]);
  });
});

it.each([
  [{ startWithReasoning: false }, ""],
  [{}, "<think></think>"],
])("streams a call at its closing tag under %j after %j", async (options, start) => {
  const parts = [
    { type: "text-delta", id: "0", delta: start + call("a") },
    { type: "raw", rawValue: "later" },
  ];
  const { model } = sdks[0].script([{ parts }], options);
  const tools = [toolOf(object({ s: { type: "string" } }))];
  const { stream } = await model.doStream({ prompt: [userSays("Go.")], tools });
  const types = [];
  for await (const { type } of stream) types.push(type);
  expect(types.slice(-3)).toEqual(["tool-call", "raw", "finish"]);
});
