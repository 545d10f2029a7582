// Files that start with a bracket: JSON, JSON Lines, or a list copied out of a program.
import { clean, holdsAddress, isNative, meantAsAddress, quote } from "./cell.js";
import { jsonEntries } from "./json.js";
import { parseJson, withoutFirstComments } from "./jsonText.js";
import type { InputFile, ListEntry } from "./types.js";

/** An opening bracket, alone or after `const holders =`. */
const OPENING = /^\s*(?:[\w :<>[\]`${}]{1,80}=\s*)?[[({]/;
const CLOSING = /[\])}](?: as const)?\s*;?\s*$/;

export function isStructured(text: string): boolean {
  const start = withoutFirstComments(text.slice(0, 32_768));
  // "[Team] Alice,0x…" is a row of a table.
  return OPENING.test(start) && !/^\s*[[({][\p{L}\s]+[\])}]/u.test(start);
}

export async function structuredEntries(source: InputFile, text: string): Promise<ListEntry[]> {
  const parsed = parseJson(source, text);
  if ("document" in parsed) return jsonEntries(source, parsed.document, text);
  const entries = codeEntries(source, text);
  if (!entries) throw parsed.fault;
  return entries;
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
