import { InvalidCompactOptionError } from "./errors.js";

/** Options of `compactTools`. */
export interface CompactToolsOptions {
  /** The body of a call: `key=value` pairs (`"wire"`, the default) or one JSON object. */
  syntax?: "wire" | "json" | undefined;
  /**
   * For a tool whose input pairs cannot express, such as a list of objects: give it a JSON body
   * (`"complex"`, the default), throw (`"error"`), or flatten it to paths with indexes (`"force"`).
   */
  fallbackToJson?: "complex" | "error" | "force" | undefined;
  /** Whether the manual goes before your system text or, by default, after it. */
  placement?: "first" | "last" | undefined;
  /** Replaces the instructions above the tools' signatures. */
  manualHeader?: string | undefined;
  /** Reports the manual and each call as it was read: to `console.error`, or to your function. */
  debug?: boolean | ((message: string) => void) | undefined;
}

export type Settings = ReturnType<typeof toSettings>;

/** The first choice is the default. */
function oneOf<Choice>(option: string, value: Choice | undefined, choices: [Choice, ...Choice[]]) {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new InvalidCompactOptionError(option, value, `one of ${choices.join(", ")}`);
}

export function toSettings(options: CompactToolsOptions) {
  const { syntax, fallbackToJson, placement, manualHeader, debug } = options;
  if (manualHeader !== undefined && typeof manualHeader !== "string") {
    throw new InvalidCompactOptionError("manualHeader", manualHeader, "a string");
  }
  const toConsole = (message: string) => console.error(`[ai-wire] ${message}`);
  return {
    syntax: oneOf("syntax", syntax, ["wire", "json"]),
    fallbackToJson: oneOf("fallbackToJson", fallbackToJson, ["complex", "error", "force"]),
    placement: oneOf("placement", placement, ["last", "first"]),
    manualHeader,
    log: typeof debug === "function" ? debug : debug ? toConsole : undefined,
  };
}
