import { OPEN_TAG, RESULT_TAGS } from "../grammar/CallLexer.js";
import type { Settings } from "../options.js";
import type { Tools } from "../schema/tool.js";

/** After a call, these start an invented result too: models fall back on tags they were trained on. */
const RESULT_LOOKALIKES = [
  "<tool-result",
  "<tool-error",
  "<tool_result",
  "<tool_error",
  "<tool_response",
];

/** Our own result tags, bare or with attributes. */
const OWN_RESULTS = /* @__PURE__ */ RESULT_TAGS.flatMap((tag) => [tag, tag.replace(">", " ")]);

export type TagMeaning = "call" | "result" | "reasoning-start" | "reasoning-end";

/** Where the reader is in one reply. All text parts of the reply share it. */
export class ReplyState {
  readonly tools: Tools;
  readonly settings: Settings;
  /**
   * Some chat templates open the reasoning tag in the prompt, so the reply has only the closing one.
   * Until a reasoning tag or the end of the text arrives, the section is therefore `"unknown"`.
   */
  section: "unknown" | "reasoning" | "answer";
  /** Whether the model has invented a tool result. What follows relies on it, and is dropped. */
  isOver = false;
  /** The tags that mean something at this point of the reply. */
  tags: readonly string[] = [];
  #closingTags: readonly string[];
  #hasText = false;
  #hasCall = false;

  constructor(tools: Tools, settings: Settings) {
    this.tools = tools;
    this.settings = settings;
    const { reasoningTags, startWithReasoning } = settings;
    this.#closingTags = reasoningTags.map(({ closing }) => closing);
    if (reasoningTags.length === 0 || startWithReasoning === false) this.section = "answer";
    else this.section = startWithReasoning ? "reasoning" : "unknown";
    this.#listTags();
  }

  noteText(text: string): void {
    this.#hasText ||= text.trim() !== "";
  }

  /** If reasoning arrives as a part of its own before any text, the text is the answer. */
  noteReasoningPart(): void {
    if (!this.#hasText) this.startAnswer();
  }

  startAnswer(): void {
    this.section = "answer";
    this.#listTags();
  }

  /** Moves past one of `tags`, and says what it meant. */
  pass(tag: string): TagMeaning {
    const meaning = this.#pass(tag);
    this.#listTags();
    return meaning;
  }

  #pass(tag: string): TagMeaning {
    const opened = this.settings.reasoningTags.find(({ opening }) => opening === tag);
    if (opened && this.section !== "reasoning") {
      this.section = "reasoning";
      this.#closingTags = [opened.closing];
      return "reasoning-start";
    }
    if (this.#closingTags.includes(tag)) {
      // Any call or result before this tag was only part of the reasoning.
      if (this.section === "unknown") this.isOver = this.#hasCall = false;
      this.section = "answer";
      return "reasoning-end";
    }
    if (tag === OPEN_TAG) this.#hasCall = true;
    else this.isOver = true;
    return tag === OPEN_TAG ? "call" : "result";
  }

  #listTags(): void {
    const opening = this.settings.reasoningTags.map((tag) => tag.opening);
    const reasoning = this.section === "unknown" ? [...opening, ...this.#closingTags] : opening;
    const results = this.#hasCall ? RESULT_LOOKALIKES : OWN_RESULTS;
    if (this.isOver) this.tags = this.section === "unknown" ? reasoning : [];
    else if (this.section === "reasoning") this.tags = this.#closingTags;
    else this.tags = [OPEN_TAG, ...results, ...reasoning];
  }
}
