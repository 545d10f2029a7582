// From the text of a JSON or JSON Lines file to its value.
import { InputError, messageOf } from "../errors.js";
import { showBytes } from "../words.js";
import type { InputFile } from "./types.js";

/** Parsed JSON takes several times the memory of its text. */
const MAX_SIZE = 100e6;

/** Far deeper than any export, and shallow enough for the stack. */
const MAX_DEPTH = 200;

/** The fences of a Markdown code block. Their lines stay, so that line numbers hold. */
export const withoutFence = (text: string): string =>
  text.trimStart().startsWith("```") ? text.replace(/^[ \t]*```\w*[ \t]*$/gm, "") : text;

/** The comments that a program or a person puts above JSON. */
const FIRST_COMMENTS = /^(?:\s*(?:\/\/.*\n|\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\/))+/;

export const withoutFirstComments = (start: string): string => start.replace(FIRST_COMMENTS, "");

/** Gives the document, or else the error that says why the text is none. */
export function parseJson(
  source: InputFile,
  text: string,
): { document: unknown } | { fault: InputError } {
  checkLimits(source, text);
  try {
    return { document: JSON.parse(text) };
  } catch (cause) {
    const document = parseLines(text);
    return document ? { document } : { fault: explain(source, text, cause) };
  }
}

function checkLimits({ name }: InputFile, text: string): void {
  const refuse = (reason: string) =>
    new InputError(`${name}: ${reason}. Extract the list first, as with jq, or save it as CSV.`);
  if (text.length > MAX_SIZE) throw refuse(`this JSON is over ${showBytes(MAX_SIZE)}`);
  let depth = 0;
  let isInString = false;
  for (let i = 0; i < text.length; i++) {
    const mark = text[i];
    if (mark === '"') isInString = !isInString;
    else if (isInString) i += mark === "\\" ? 1 : 0;
    else if (mark === "]" || mark === "}") depth--;
    else if (mark === "[" || mark === "{") depth++;
    if (depth > MAX_DEPTH) throw refuse(`this JSON is nested over ${MAX_DEPTH} deep`);
  }
}

function parseLines(text: string): unknown[] | undefined {
  try {
    return text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
  } catch {
    return undefined;
  }
}

const HABITS = [
  [/(?<!\S)\/[/*]/, "a comment"],
  [/,\s{0,200}[\]}]/, "a comma after the last item"],
] as const;

function explain({ name }: InputFile, text: string, cause: unknown): InputError {
  const lineAt = (position: number) => text.slice(0, position).split("\n").length;
  // V8 quotes the text around the fault, which can be part of a key.
  const message = messageOf(cause).replace(/, (\.\.\.)?".* is not valid JSON$/s, ".");
  const position = /position (\d+)/.exec(message)?.[1];
  const place = position ? `:${lineAt(Number(position))}` : "";
  const habits = HABITS.flatMap(([pattern, habit]) => {
    const found = text.search(pattern);
    return found < 0 ? [] : `${habit} (line ${lineAt(found)})`;
  });
  const reason = habits.length > 0 ? `JSON does not allow ${habits.join(" or ")}.` : message;
  return new InputError(`${name}${place}: is not valid JSON. ${reason}`, { cause });
}
