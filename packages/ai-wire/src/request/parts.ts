import { inputOf, METADATA_KEY } from "../reply/record.js";
import type { Message, Part, PartsMessage, ProviderData } from "../sdk.js";

/** Merges provider options. `itemId` is dropped, or OpenAI would use its stored item, not our text. */
function mergeOptions(a: ProviderData = {}, b: ProviderData = {}): ProviderData | undefined {
  const merged: ProviderData = {};
  for (const provider of Object.keys({ ...a, ...b })) {
    const { itemId: _, ...options } = { ...a[provider], ...b[provider] };
    if (provider !== METADATA_KEY && Object.keys(options).length > 0) merged[provider] = options;
  }
  return Object.keys(merged).length > 0 ? merged : undefined;
}

/** Joins neighbouring texts, so that the model sees its reply as the one text that it wrote. */
export function joinTexts(parts: readonly Part[]): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    if (part.type !== "text") {
      joined.push(part);
      continue;
    }
    const last = joined.at(-1);
    const before = last?.type === "text" ? last : undefined;
    if (before) joined.pop();
    const providerOptions = mergeOptions(before?.providerOptions, part.providerOptions);
    const text = (before?.text ?? "") + part.text;
    joined.push({ type: "text", text, ...(providerOptions && { providerOptions }) });
  }
  return joined;
}

/** A part that stays native, with the input that the model gave and without our record of it. */
export function restore(part: Part): Part {
  const { [METADATA_KEY]: record, ...providerOptions } = part.providerOptions ?? {};
  if (!record) return part;
  const restored = { ...part, providerOptions };
  return part.type === "tool-call" ? ({ ...restored, input: inputOf(part) } as Part) : restored;
}

/** The message itself if its parts are unchanged, so that a native request can stay as it is. */
export function withContent(message: PartsMessage, content: Part[]): Message {
  const isSame = content.every((part, index) => part === message.content[index]);
  return isSame ? message : { ...message, content };
}
