import { toPlain } from "../plain.js";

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

const RESULT_NAMES = "tool[-_](?:result|error|response)";
/** What follows the `<` of anything that a model could take for the tag of a result. */
const RESULT_TAG = `[\\s/]*${RESULT_NAMES}\\b`;
/** The same for any of the protocol's tags. */
const TAG = `[\\s/]*(?:call|${RESULT_NAMES})\\b`;

/** Writes JSON with the protocol's tags escaped. Bytes become hex, and a bigint a decimal string. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(toPlain(value));
  return (json ?? "null").replace(new RegExp(`<(?=${TAG})`, "gi"), "\\u003c");
}

/** Text that already looks escaped is escaped again, so none is lost. */
function escapeTag(text: string, tag: string): string {
  const start = new RegExp(`(?:<|&(?=(?:amp;)*lt;))(?=(?:(?:amp;)*lt;)?${tag})`, "gi");
  return text.replace(start, (character) => (character === "<" ? "&lt;" : "&amp;"));
}

export function escapeTags(text: string): string {
  return escapeTag(text, TAG);
}

export function escapeResultTags(text: string): string {
  return escapeTag(text, RESULT_TAG);
}

export function writeKey(key: string): string {
  return /^[\p{L}\p{N}_$@-]+$/u.test(key) ? key : toJson(key);
}
