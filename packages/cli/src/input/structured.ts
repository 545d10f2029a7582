// Files that start with a bracket: JSON, JSON Lines, or a list copied out of a program.
import { InputError, messageOf } from "../errors.js";
import { clean, holdsAddress, isNative, meantAsAddress, quote } from "./cell.js";
import { jsonEntries } from "./json.js";
import type { InputFile, ListEntry } from "./types.js";

/** An opening bracket, alone or after `const holders =`. */
const OPENING = /^\s*(?:[\w :<>[\]`${}]{1,80}=\s*)?[[({]/;
const CLOSING = /[\])}](?: as const)?\s*;?\s*$/;

export const isStructured = (start: string): boolean =>
  // "[Team] Alice,0x…" is a row of a table.
  OPENING.test(start) && !/^\s*[[({][\p{L}\s]+[\])}]/u.test(start);

export function structuredEntries(source: InputFile, text: string): ListEntry[] {
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch (cause) {
    document = parseJsonLines(text);
    if (!document) return codeEntries(source, text) ?? failAsJson(source, text, cause);
  }
  return jsonEntries(source, document, text);
}

function parseJsonLines(text: string): unknown[] | undefined {
  try {
    return text.split("\n").flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
  } catch {
    return undefined;
  }
}

/** The items of an array in JavaScript, Python, Solidity or SQL. Nothing if it holds anything else. */
function codeEntries(source: InputFile, text: string): ListEntry[] | undefined {
  if (!CLOSING.test(text)) return undefined;
  const inner = text.replace(OPENING, (opening) => opening.replace(/.+/g, "")).replace(CLOSING, "");
  const entries = inner.split("\n").flatMap((content, i) => {
    const [comment = ""] = /(?:\/\/|#|--).*/.exec(content) ?? [];
    if (holdsAddress(comment)) source.note(`${source.name}:${i + 1}: left out ${quote(comment)}`);
    const items = content.replace(comment, "").match(/[^\s,]+/g) ?? [];
    return items.map((item) => ({ text: clean(item), line: i + 1 }));
  });
  const isValue = ({ text }: ListEntry) =>
    !/[[\](){}]/.test(text) && (meantAsAddress(text) || isNative(text, source.kind));
  return entries.every(isValue) ? entries : undefined;
}

function failAsJson({ name }: InputFile, text: string, cause: unknown): never {
  // V8 quotes the text around the fault, which can be part of a key.
  const message = messageOf(cause).replace(/, (\.\.\.)?".* is not valid JSON$/s, ".");
  const position = /position (\d+)/.exec(message)?.[1];
  const place = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
  throw new InputError(`${name}${place}: is not valid JSON. ${message}`, { cause });
}
