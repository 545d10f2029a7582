/** A fault in a call. Its message is written for the model, and never thrown at the user. */
export class MalformedCall extends Error {}

/** Cuts text that goes into a message or the history. */
export function excerpt(text: string, length = 60): string {
  return text.length > length ? `${text.slice(0, length).replace(/\p{Cs}$/u, "")}…` : text;
}

/** Reads a token in double or single quotes. The escapes are those of JSON, and `\'`. */
export function unquote(token: string): string {
  return token.slice(1, -1).replace(/\\(u[\da-fA-F]{4}|.)/gs, (sequence, code: string) => {
    if (code === "'") return code;
    if (code.length > 1 || '"\\/bfnrt'.includes(code)) return JSON.parse(`"${sequence}"`);
    throw new MalformedCall(`${sequence} is not an escape; write a backslash as \\\\`);
  });
}

/** What follows the `<` of anything that a model could take for one of the protocol's tags. */
const TAG = "[\\s/]*(?:call|tool-result|tool-error)\\b";

/** Writes JSON with the protocol's tags escaped. A bigint becomes a decimal string. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));
  return (json ?? "null").replace(new RegExp(`<(?=${TAG})`, "gi"), "\\u003c");
}

/** Escapes the protocol's tags. Text that already looks escaped is escaped again, so none is lost. */
export function escapeTags(text: string): string {
  const start = new RegExp(`(?:<|&(?=(?:amp;)*lt;))(?=(?:(?:amp;)*lt;)?${TAG})`, "gi");
  return text.replace(start, (character) => (character === "<" ? "&lt;" : "&amp;"));
}

export function writeKey(key: string): string {
  return /^[\p{L}\p{N}_$@-]+$/u.test(key) ? key : toJson(key);
}
