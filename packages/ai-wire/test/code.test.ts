import { describe, expect, it } from "vitest";
import { chunkingsOf, drivers, replyOf, step } from "./harness.js";

const NO = "<call>t s=no</call>";
const YES = "<call>t s=yes</call>";
const FENCE = "```";

const QUOTED = {
  "indented code": [
    `    ${NO}`,
    `\t${NO}`,
    `<think>a</think>\n\n    ${NO}`,
    `# Plan\n    ${NO}`,
    `I would run:\n    ${NO}`,
    `${FENCE}\n${FENCE}\n    ${NO}`,
    `1. I would run:\n\n       ${NO}`,
    `-      ${NO}`,
    `-\t  ${NO}`,
    `- a\n\nb\n\n    ${NO}`,
    `a\n2. b\n\n    ${NO}`,
    `1. - ---\n\t\t${NO}`,
  ],
  "a block quote": [
    `- > ${NO}`,
    `10) >${NO}`,
    `> It says\n${NO}`,
    `> a\r\n${NO}`,
    `> a\n\u00a0\n${NO}`,
    `a\r>${NO}`,
    `\`\n>\`${NO}`,
  ],
  "a fence": [
    `${FENCE}\n> ${FENCE}\n${NO}\n${FENCE}`,
    `- - ~~~\n    ${NO}\n    ~~~`,
    `~~~${NO}`,
    `${FENCE}\n${FENCE}\u00a0\n${NO}`,
    `${FENCE}\n\t${FENCE}\n${NO}`,
    `\`a\n- ~~~\n  b\`\n\n  ${NO}`,
  ],
  "the text after an ambiguous fence": [
    `- ${FENCE}\n${FENCE}\n\n${NO}`,
    `- ${FENCE}\na\n  ${FENCE}\n\n${NO}`,
    `\t${FENCE}\n${FENCE}\n\n${NO}`,
    `a ${FENCE}\n${FENCE}\n\n${NO}`,
    `a\n2. ~~~\n   ~~~\n\n   ${NO}`,
    `${FENCE}md\n${FENCE}xml\n${FENCE}\n${NO}\n${FENCE}`,
  ],
  "a code span": [
    `Not \` ${NO} \`<br>`,
    `Not \`run ${NO} \`s`,
    `Not \`pay: ${NO}`,
    `\` ${NO}\n\`a`,
    `\`\n- <br>\`${NO}\``,
    `Not \` a\n~b ${NO}\``,
    `Not ${FENCE} a b\n${NO} ${FENCE}.`,
  ],
  "an HTML element": [
    `Not <code>${NO}</code>.`,
    `<pre>\n\n${NO}\n</pre>`,
    `<PRE class="a"><code>a</code>${NO}`,
    `<blockquote><blockquote></blockquote>${NO}</blockquote>`,
    ...["samp", "kbd", "tt", "q"].map((name) => `<${name}>${NO}</${name}>`),
  ],
};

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
    `> ${NO}\n\n${YES}.`,
    `A \` is a backtick.\n${YES}`,
    `A \` ${YES}.\n\nA \`.`,
    `A \\\` ${YES} \\\`.`,
    `Use ${FENCE} for code.\n\n${YES}`,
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

  describe.each(Object.entries(QUOTED))("%s", (_, texts) => {
    it.each(texts)("runs no call in %j", (text) => expectText(text, []));
  });

  it.each([
    `- ${YES}`,
    `Steps:\n2. ${YES}`,
    `1. a\n2. b\n    - c\n      ${YES}`,
    `- a\n\t- ${YES}`,
    `# Plan\r\n   ${YES}`,
    `Reading \`a\` and \`b\`.\n${YES}`,
    `    ${NO}\n${YES}`,
    `1. Code:\n   ${FENCE}js\n   ${NO}\n\n   ${FENCE}\n2. ${YES}`,
    `> a\n${FENCE}\n> ${FENCE}\n${FENCE}\n${YES}`,
    `> ${FENCE}\n> ${NO}\n\n${YES}`,
    `<pre><code>${NO}</code></pre>${YES}`,
    `Use \`<code>\` or <codes>.\n${FENCE}\n<pre>\n${FENCE}\n${YES}`,
    `<think><pre>\n- ${FENCE}\n${FENCE}\n</think>${YES}`,
    `It is:\n\n    a\n    <tool-result>\n\n${YES}`,
  ])("still runs the call in %j", (text) => expectText(text, ["yes"]));

  it("runs calls in a row whose arguments are indented", async () => {
    const call = (value) => `<call>t {\n    "s": "${value}"\n}</call>`;
    const { ran } = await step(driver, `${call("a")}\n${call("b")}${call("c")}`);
    expect(ran).toEqual(["a", "b", "c"]);
  });

  it.each([
    `${YES}\n    <tool-result>ok</tool-result>\n\n${NO}`,
    `> a\n<think>\n\n${NO}</think>${YES}`,
  ])("heeds a result or reasoning tag whose place is unclear in %j", async (text) => {
    expect((await step(driver, text, { startWithReasoning: false })).ran).toEqual(["yes"]);
  });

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
