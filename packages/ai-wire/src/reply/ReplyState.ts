import { OPEN_TAG, RESULT_TAGS } from "../grammar/CallLexer.js";
import { BACKTICK } from "../markdown/lookahead.js";
import type { Settings } from "../options.js";
import type { Tools } from "../schema/tool.js";
import { findTag } from "./findTag.js";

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

type TagMeaning = "code" | "call" | "result" | "reasoning-start" | "reasoning-end";

/** Where the reader is in one reply. */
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
  /** Whether the provider has reported an error in the middle of the stream. */
  hasError = false;
  /** The tags that mean something at this point of the reply. */
  tags: readonly string[] = [];
  #closingTags: readonly string[];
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

  startAnswer(): void {
    this.section = "answer";
    this.#listTags();
  }

  /** What one of `tags` would mean here. */
  meaningOf(tag: string): TagMeaning {
    if (this.section !== "reasoning" && this.#delimitersOpenedBy(tag)) return "reasoning-start";
    if (this.#closingTags.includes(tag)) return "reasoning-end";
    if (tag === BACKTICK) return "code";
    return tag === OPEN_TAG ? "call" : "result";
  }

  /** Moves past one of `tags`, and says what it meant. */
  pass(tag: string): TagMeaning {
    const meaning = this.meaningOf(tag);
    if (meaning === "reasoning-start") {
      this.section = "reasoning";
      this.#closingTags = [this.#delimitersOpenedBy(tag)?.closing as string];
    } else if (meaning === "reasoning-end") {
      // Any call or result before this tag was only part of the reasoning.
      if (this.section === "unknown") this.isOver = this.#hasCall = false;
      this.section = "answer";
    }
    this.#hasCall ||= meaning === "call";
    this.isOver ||= meaning === "result";
    this.#listTags();
    return meaning;
  }

  /** The first tag in `text` that would show all before it to be reasoning. */
  findReasoningEnd(text: string): { at: number; tag: string } | undefined {
    if (this.section !== "unknown") return undefined;
    const { at, tag } = findTag(text, 0, this.#closingTags);
    return tag ? { at, tag } : undefined;
  }

  #delimitersOpenedBy(tag: string) {
    return this.settings.reasoningTags.find(({ opening }) => opening === tag);
  }

  #listTags(): void {
    const opening = this.settings.reasoningTags.map((tag) => tag.opening);
    const reasoning = this.section === "unknown" ? [...opening, ...this.#closingTags] : opening;
    const results = this.#hasCall ? RESULT_LOOKALIKES : OWN_RESULTS;
    if (this.isOver) this.tags = this.section === "unknown" ? [...reasoning, BACKTICK] : [];
    else if (this.section === "reasoning") this.tags = [...this.#closingTags, BACKTICK];
    else this.tags = [OPEN_TAG, ...results, ...reasoning, BACKTICK];
  }
}
