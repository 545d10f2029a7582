import type { Layer } from "../../errors/layers.js";
import { parseItems } from "../endpoint.js";

/** The JSON objects of a frame. Some gateways put several messages into one. */
export function parseFrame(text: string): Layer[] {
  const items = parseItems(text);
  return items.length > 0 ? items : splitMessages(text).flatMap(parseItems);
}

function splitMessages(text: string): string[] {
  const messages: string[] = [];
  let [start, depth, isInString] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i] as string;
    if (character === '"') isInString = !isInString;
    else if (character === "\\") i++;
    else if (isInString) continue;
    else if ("{[".includes(character)) depth++;
    else if ("}]".includes(character) && --depth === 0) {
      messages.push(text.slice(start, i + 1));
      start = i + 1;
    }
  }
  return messages;
}
