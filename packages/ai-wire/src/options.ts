import { InvalidCompactOptionError } from "./errors.js";

/** The text that opens a model's reasoning, and the text that closes it. */
interface ReasoningDelimiters {
  /** The text before the reasoning, such as `"[THINK]"`. */
  opening: string;
  /** The text after the reasoning, such as `"[/THINK]"`. */
  closing: string;
}

/** Options of `compactTools`. */
export interface CompactToolsOptions {
  /**
   * How the model writes arguments: `"wire"` is `key=value` pairs, and `"json"` is one JSON object.
   * Default: `"wire"`.
   */
  syntax?: "wire" | "json" | undefined;
  /**
   * What to do with a tool whose input cannot be written as pairs, such as a list of objects.
   * `"complex"` gives that tool a JSON body, `"error"` throws, and `"force"` uses paths with indexes.
   * Default: `"complex"`.
   */
  fallbackToJson?: "complex" | "error" | "force" | undefined;
  /** Whether the tool manual goes before or after your system text. Default: `"last"`. */
  placement?: "first" | "last" | undefined;
  /** Your own instructions, above the list of tools. Default: a short description of the syntax. */
  manualHeader?: string | undefined;
  /**
   * The tags in which the model writes its reasoning. A call inside them never runs. Give a tag's
   * name, or its exact opening and closing text.
   * Default: `["think", "thinking", "thought", "reasoning", "scratchpad"]`.
   */
  reasoningTags?: readonly (string | ReasoningDelimiters)[] | undefined;
  /**
   * Whether the model's replies start inside reasoning, with no opening tag. Default: not known, so
   * a streamed call waits for the end of the text in case a closing tag follows it.
   */
  startWithReasoning?: boolean | undefined;
  /**
   * Whether to ask the provider to stop the model at `<tool-result>` and `<tool-error>`. Whatever
   * follows an invented result is dropped either way. Default: `true`.
   */
  sendStopSequences?: boolean | undefined;
  /**
   * Logs the tool manual and how each call was read. `true` writes to `console.error`, and a
   * function receives each message. Default: `false`.
   */
  debug?: boolean | ((message: string) => void) | undefined;
}

export type Settings = ReturnType<typeof toSettings>;

const REASONING_TAGS = ["think", "thinking", "thought", "reasoning", "scratchpad"];

function oneOf<Choice>(option: string, value: Choice | undefined, choices: Choice[]) {
  if (value === undefined || choices.includes(value)) return value;
  throw new InvalidCompactOptionError(option, value, `one of ${choices.join(", ")}`);
}

function toDelimiters(tag: string | ReasoningDelimiters): ReasoningDelimiters {
  if (typeof tag === "string" && /^[^<>]+$/.test(tag)) {
    return { opening: `<${tag}>`, closing: `</${tag}>` };
  }
  const { opening, closing } = Object(tag);
  if ([opening, closing].every((text) => text && typeof text === "string"))
    return { opening, closing };
  const expected = 'a list of tag names such as "think", or of { opening, closing } texts';
  throw new InvalidCompactOptionError("reasoningTags", tag, expected);
}

/** Checks the options and fills in their defaults. */
export function toSettings(options: CompactToolsOptions) {
  const { syntax, fallbackToJson, placement, manualHeader, debug } = options;
  const { reasoningTags = REASONING_TAGS, startWithReasoning, sendStopSequences } = options;
  if (manualHeader !== undefined && typeof manualHeader !== "string") {
    throw new InvalidCompactOptionError("manualHeader", manualHeader, "a string");
  }
  if (!Array.isArray(reasoningTags)) {
    throw new InvalidCompactOptionError("reasoningTags", reasoningTags, "a list");
  }
  if (startWithReasoning && reasoningTags.length === 0) {
    throw new InvalidCompactOptionError("startWithReasoning", true, "unset without reasoningTags");
  }
  const toConsole = (message: string) => console.error(`[ai-wire] ${message}`);
  return {
    syntax: oneOf("syntax", syntax, ["wire", "json"]) ?? "wire",
    fallbackToJson:
      oneOf("fallbackToJson", fallbackToJson, ["complex", "error", "force"]) ?? "complex",
    placement: oneOf("placement", placement, ["last", "first"]) ?? "last",
    manualHeader,
    reasoningTags: reasoningTags.map(toDelimiters),
    startWithReasoning: oneOf("startWithReasoning", startWithReasoning, [true, false]),
    sendStopSequences: oneOf("sendStopSequences", sendStopSequences, [true, false]) ?? true,
    log: typeof debug === "function" ? debug : debug ? toConsole : undefined,
  };
}
