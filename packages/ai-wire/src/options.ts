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
   * Whether a call in a fenced code block runs. Set it only for a model that fences its real calls,
   * because a call that the model merely proposes in a fence then runs too. Default: `false`.
   */
  runFencedCalls?: boolean | undefined;
  /**
   * Whether to ask the provider to stop the model at `<tool-result>` and `<tool-error>`. That saves
   * the tokens of an invented result, but also cuts a reply that only names those tags. It needs
   * `startWithReasoning` to be set. Default: `false`.
   */
  sendStopSequences?: boolean | undefined;
  /**
   * Logs the tool manual and how each call was read. `true` writes to `console.error`, and a
   * function receives each message. Default: `false`.
   */
  debug?: boolean | ((message: string) => void) | undefined;
}

export type Settings = ReturnType<typeof toSettings>;

/** `sendsMedia` is cleared for a provider that has refused the media files of a result. */
export type RequestSettings = Settings & { sendsMedia: boolean };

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
  const {
    syntax,
    fallbackToJson,
    placement,
    manualHeader,
    reasoningTags = REASONING_TAGS,
    startWithReasoning,
    runFencedCalls,
    sendStopSequences,
    debug,
    ...unknown
  } = options;
  for (const [option, value] of Object.entries(unknown)) {
    throw new InvalidCompactOptionError(option, value, "left out, as there is no such option");
  }
  if (manualHeader !== undefined && typeof manualHeader !== "string") {
    throw new InvalidCompactOptionError("manualHeader", manualHeader, "a string");
  }
  if (!Array.isArray(reasoningTags)) {
    throw new InvalidCompactOptionError("reasoningTags", reasoningTags, "a list");
  }
  if (startWithReasoning && reasoningTags.length === 0) {
    throw new InvalidCompactOptionError("startWithReasoning", true, "unset without reasoningTags");
  }
  if (sendStopSequences === true && startWithReasoning === undefined && reasoningTags.length > 0) {
    // A stop could cut off the closing tag that alone shows a call to be a draft.
    const expected = "false unless startWithReasoning is true or false";
    throw new InvalidCompactOptionError("sendStopSequences", true, expected);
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
    runFencedCalls: oneOf("runFencedCalls", runFencedCalls, [true, false]) ?? false,
    sendStopSequences: oneOf("sendStopSequences", sendStopSequences, [true, false]) ?? false,
    log: typeof debug === "function" ? debug : debug ? toConsole : undefined,
  };
}
