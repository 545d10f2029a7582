import { InputError } from "../InputError.js";
import type { Entry } from "./list.js";

/** The entries of a token list (`{ tokens: [{ chainId, address }] }`) or of a JSON array. */
export function jsonEntries(file: string, text: string): Entry[] {
  const document = parseJson(file, text);
  const items: unknown = Array.isArray(document) ? document : document?.tokens;
  if (!Array.isArray(items)) {
    throw new InputError(`${file}: expected a token list with a "tokens" array, or an array.`);
  }
  const lineOf = lineFinder(text);
  return items.map((item) => {
    const address = typeof item === "string" ? item : item?.address;
    return {
      text: String(address ?? ""),
      line: lineOf(JSON.stringify(address) ?? "{"),
      chainId: item?.chainId === undefined ? undefined : Number(item.chainId),
    };
  });
}

function parseJson(file: string, text: string): { tokens?: unknown } | null {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const place = position ? `:${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new InputError(`${file}${place}: is not valid JSON. ${message}`, { cause });
  }
}

/** `JSON.parse` keeps no positions, so each value is looked up in the text, after the one before. */
function lineFinder(text: string): (needle: string) => number {
  let position = 0;
  let line = 1;
  return (needle) => {
    const found = text.indexOf(needle, position + 1);
    for (; position < found; position++) if (text[position] === "\n") line++;
    return line;
  };
}
