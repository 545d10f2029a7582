import { describe, expect, it } from "vitest";
import { drivers, textOf, userSays } from "./harness.js";

const namesIn = ({ prompt }) =>
  prompt
    .flatMap(({ content }) => (Array.isArray(content) ? content : []))
    .flatMap((part) => part.toolName ?? []);

describe.each(drivers)("a native step in version $version, $mode", ({ ai, run }) => {
  const tools = { t: ai.tool({ inputSchema: ai.jsonSchema({}), execute: async () => "42" }) };
  const native = { type: "tool-call", toolCallId: "n", toolName: "t", input: "{}" };

  describe.each([
    { toolChoice: "none" },
    { toolChoice: "required" },
    { toolChoice: { type: "tool", toolName: "t" } },
    { activeTools: [] },
  ])("under %j", (later) => {
    const prepareStep = ({ stepNumber }) => (stepNumber > 0 ? later : {});
    const isForced = later.toolChoice && later.toolChoice !== "none";
    const last = isForced ? { content: [native], parts: [native] } : "Done.";
    const settings = { tools, prepareStep, stopWhen: ai.stepCountIs(2) };

    it.each(["<call>t(a=1)</call>", "<call></call>", "<call>t a</call>"])(
      "shows %j as text",
      async (bad) => {
        const { requests } = await run([bad, last], settings);
        expect(namesIn(requests[1])).toEqual([]);
        expect(requests[1].prompt.slice(1).map(textOf)).toEqual([
          bad,
          expect.stringMatching(/^<tool-error>/),
        ]);
      },
    );

    it("keeps the well-formed call beside it native, with its result", async () => {
      const { requests } = await run(["<call>t</call><call>t(a=1)</call>", last], settings);
      expect(namesIn(requests[1])).toEqual(["t", "t"]);
      expect(requests[1].prompt.map(({ role }) => role)).toEqual([
        "user",
        "assistant",
        "tool",
        "user",
      ]);
    });
  });

  it("sends no invalid name from a history that was stored without metadata", async () => {
    const ids = { toolCallId: "1", toolName: "t(a=1)" };
    const output = { type: "error-text", value: "No such tool." };
    const messages = [
      userSays("Go."),
      { role: "assistant", content: [{ type: "tool-call", ...ids, input: {} }] },
      { role: "tool", content: [{ type: "tool-result", ...ids, output }] },
    ];
    const { requests } = await run([], { tools, messages, toolChoice: "none" });
    expect(namesIn(requests[0])).toEqual([]);
    expect(textOf(requests[0].prompt.at(-1))).toContain("No such tool.");
  });
});
