import { escapeTags, excerpt } from "../grammar/text.js";
import type { FilePart, TextPart } from "../sdk.js";

/** What a user message may hold as a file. An SVG is text, which no provider takes as an image. */
const MEDIA = /^(image(?!\/svg)|audio|video)(\/|$)|^application\/pdf\b/i;
const LONGEST_URL = 2000;

/** The file's bytes, base64 or URL. `ai` 7 wraps them in an object that names their kind. */
function sourceOf({ data }: FilePart): unknown {
  const wrapper = Object(data);
  if (wrapper.type === "text") return new TextEncoder().encode(wrapper.text);
  return wrapper.type === "data" || wrapper.type === "url" ? (wrapper.data ?? wrapper.url) : data;
}

/** The text of a file that is at hand and is neither media nor binary. */
export function textOfFile(file: FilePart): string | undefined {
  if (MEDIA.test(file.mediaType)) return undefined;
  const source = sourceOf(file);
  const charset = /;\s*charset="?([\w-]+)/i.exec(file.mediaType)?.[1];
  try {
    const bytes =
      typeof source === "string" ? Uint8Array.from(atob(source), (c) => c.charCodeAt(0)) : source;
    if (!(bytes instanceof Uint8Array)) return undefined;
    const text = new TextDecoder(charset, { fatal: true }).decode(bytes);
    return text.includes("\0") ? undefined : text;
  } catch {
    // The bytes are not text, or not in a known charset.
    return undefined;
  }
}

function noteOf(file: FilePart): string {
  const source = sourceOf(file);
  const address = source instanceof URL && excerpt(source.href, LONGEST_URL);
  return `[A file that cannot be shown: ${[file.filename, file.mediaType, address].filter(Boolean).join(", ")}]`;
}

/**
 * A result's file as part of a user message. Only media stays a file. A provider would put a text
 * file into the prompt with its tags unescaped, and would refuse the whole request for other types.
 */
export function showFile(file: FilePart, sendsMedia: boolean): TextPart | FilePart {
  const { filename, mediaType } = file;
  if (sendsMedia && MEDIA.test(mediaType)) {
    return filename ? { ...file, filename: escapeTags(filename) } : file;
  }
  const content = textOfFile(file);
  const heading = `[File: ${[filename, mediaType].filter(Boolean).join(", ")}]`;
  const text = content === undefined ? noteOf(file) : `${heading}\n${content}\n`;
  return { type: "text", text };
}

/** Whether a provider refused to build a request, as it does for a kind of file that it lacks. */
export function isUnsupported(error: unknown): boolean {
  return Object(error).name === "AI_UnsupportedFunctionalityError";
}
