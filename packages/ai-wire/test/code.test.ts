import { describe, expect, it } from "vitest";
import { chunkingsOf, drivers, replyOf, step } from "./harness.js";

const NO = "<call>t s=no</call>";
const YES = "<call>t s=yes</call>";
const FENCE = "```";

describe.each(drivers)("Markdown in version $version, $mode", (driver) => {
  /** Both versions read chunks with the same code, so one of them tries every cut. */
  const chunkings = (text) =>
    chunkingsOf(text, driver.mode).slice(0, driver.version === 7 ? undefined : 2);

  async function expectText(text, ran, options) {
    for (const chunks of chunkings(text)) {
      const result = await step(driver, { chunks }, options);
      expect([result.ran, result.text], chunks.join("|")).toEqual([ran, text.replace(YES, "")]);
    }
  }

  it.each([
    `I refused \`${NO}\`.`,
    `Not \`\`a \` ${NO}\`\`.`,
    `Not \`this\n${NO}\`.`,
    `Not \`${NO}`,
    `I don\`t run \`${NO}\`.`,
    `\`\`I don\`t run \`${NO}\`.`,
    `Not ${FENCE}${NO}${FENCE}.`,
    `Shall I?\n${FENCE}xml\n\n${NO}\n${FENCE}`,
    `Shall I? ${FENCE}\n\n${NO}\n${FENCE}`,
    `A \`\n${FENCE}\n\n${NO}\n${FENCE}`,
    `${FENCE}\r\n${NO}\r\n`,
    `~~~\n${FENCE}\n${NO}\n~~~`,
    `\`${FENCE}\n${FENCE}\n${NO}\n\`${FENCE}`,
    `${FENCE}\nf("${FENCE}")\n${NO}`,
    `1. ${FENCE}\n   ${NO}\n   ${FENCE}`,
    `Shall I?\n\n    ${NO}\n\n\t${NO}`,
    `It says:\n> ${NO}`,
    `${FENCE}\n</think>${NO}\n${FENCE}`,
  ])("runs no call in %j", (text) => expectText(text, []));

  it.each([
    `Not \`${NO}\` but ${YES}`,
    `See \`a\`${YES}`,
    `${FENCE}\n${NO}\n${FENCE}\n${YES}`,
    `> ${NO}\n${YES}.`,
    `A \` is a backtick.\n${YES}`,
    `A \` ${YES}.\n\nA \`.`,
    `A \\\` ${YES} \\\`.`,
    `Use ${FENCE} for code.\n${YES}`,
    `1. First\n\n    ${YES}`,
    `Use \`<reasoning>\`. ${YES}`,
    `Use \`<tool-result>\`. ${YES}`,
    `${YES}See \`<tool_response>\` too.`,
    `${YES}It ends at \`</think>\`.`,
    `${FENCE}\n<think><tool-error>\n${FENCE}\n${YES}`,
    `${YES}${FENCE}\n</think>\n${FENCE}`,
    `<think>\`</think>\` ${NO}</think>${YES}`,
    `<think>a \` b</think>${YES}`,
    `${NO} \` b</think>See \`a\`.${YES}`,
    `${NO}\n${FENCE}\nopen</think>${YES}`,
    `<think>${FENCE}\na\n${FENCE}</think>${YES}`,
    `${NO}\n> a</think>${YES}`,
  ])("runs only the real call in %j", (text) => expectText(text, ["yes"]));

  it("runs a fenced call, and no other quoted one, under runFencedCalls", async () => {
    const text = `\`${NO}\`\n${FENCE}\n${YES}\n${FENCE}\n\`${NO}\``;
    await expectText(text, ["yes"], { runFencedCalls: true });
  });

  it("does not start in an argument", async () => {
    const { ran } = await step(driver, `<call>t s="\`\n${FENCE}\n"</call>\n${YES}`);
    expect(ran).toEqual([`\`\n${FENCE}\n`, "yes"]);
  });

  it("goes on from one text part to the next, wherever that starts", async () => {
    const text = `\`a ${NO}\`\n${FENCE}\n${NO}\n${FENCE}\nSo ${YES}`;
    for (const texts of chunkingsOf(text, "stream")) {
      const reply = replyOf(...texts.map((text) => ({ type: "text", text })));
      expect((await step(driver, reply)).ran).toEqual(["yes"]);
    }
  });

  it("keeps each text in its own part, with its metadata", async () => {
    const texts = ["See `a`", " and <", "b."];
    const content = texts.map((text, index) => ({
      type: "text",
      text,
      providerMetadata: { p: { index } },
    }));
    const parts = content.flatMap(({ text, providerMetadata }, id) => [
      { type: "text-start", id: `${id}` },
      { type: "text-delta", id: `${id}`, delta: text },
      { type: "text-end", id: `${id}`, providerMetadata },
    ]);
    expect((await step(driver, { content, parts })).content).toMatchObject(content);
  });
});
