import { deployToken } from "@ethin/testkit/deploy";
import { startAnvil, type TestNode } from "@ethin/testkit/node";
import { MockLanguageModelV3 } from "ai/test";
import { afterAll, beforeAll, expect, it } from "vitest";
import { askToken } from "../src/agent/askToken.js";

const BALANCE = 1_234_567_890_123_456_789_012n;
let node: TestNode;
let token: string;

beforeAll(async () => {
  node = await startAnvil();
  token = await deployToken(node, {
    symbol: "TKN",
    holders: [node.accounts[1]],
    amounts: [BALANCE],
  });
});
afterAll(() => node?.stop());

/** Gives `replies` in turn, and then says "Done." */
function scripted(...replies) {
  return new MockLanguageModelV3({
    doGenerate: async () => ({
      content: [{ type: "text", text: replies.shift() ?? "Done." }],
      finishReason: { unified: "stop", raw: "stop" },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    }),
  });
}

const resultsShownTo = (model) => model.doGenerateCalls[1].prompt.at(-1).content[0].text;

it("reads an exact balance from the chain", async () => {
  const model = scripted(`<call>symbol</call><call>balanceOf holder=${node.accounts[1]}</call>`);
  expect(await askToken(model, node.url, token, "What do I hold?")).toBe("Done.");
  expect(resultsShownTo(model)).toBe(
    `<tool-result>symbol: TKN</tool-result><tool-result>balanceOf: ${BALANCE}</tool-result>`,
  );
  expect(model.doGenerateCalls[0].prompt[0].content).toContain(
    "balanceOf: holder:string (address)",
  );
});

it.each([
  ["balanceOf holder=0x123", /^<tool-error>balanceOf: .*holder/],
  ["transfer to=0x123 amount=1", /^<tool-error>transfer: no such tool/],
])("tells the model why %s fails", async (call, error) => {
  const model = scripted(`<call>${call}</call>`);
  await askToken(model, node.url, token, "Go.");
  expect(resultsShownTo(model)).toMatch(error);
});
