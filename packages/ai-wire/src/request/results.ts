import { ValueTooDeepError } from "../errors.js";
import { escapeTags, toJson } from "../grammar/text.js";
import type { FilePart, Output, OutputItem, ResultPart, TextPart } from "../sdk.js";
import { showFile } from "./files.js";

type UserPart = TextPart | FilePart;

const text = (value: string): TextPart => ({ type: "text", text: value });

/** Converts one item of a result, in the form of either version of the SDK. */
function toUserPart(item: OutputItem): UserPart {
  switch (item.type) {
    case "text":
      return text(item.text);
    case "file":
      return item;
    case "file-data":
    case "image-data":
      return { ...item, type: "file" };
    case "file-url":
    case "image-url": {
      const { url, type, mediaType, ...rest } = item;
      const unknownType = type === "image-url" ? "image/*" : "application/octet-stream";
      return { ...rest, type: "file", data: new URL(url), mediaType: mediaType ?? unknownType };
    }
    default:
      return text(toJson(item));
  }
}

function contentOf(output: Output): UserPart[] {
  switch (output.type) {
    case "text":
    case "error-text":
      return [text(output.value)];
    case "execution-denied":
      return [text(`The call was denied.${output.reason ? ` ${output.reason}` : ""}`)];
    case "content":
      return output.value.map(toUserPart);
    default:
      return [text(toJson(output.value))];
  }
}

export function isError({ output }: ResultPart): boolean {
  return output.type.startsWith("error-") || output.type === "execution-denied";
}

/** A result in its wrapper. No text inside can close the wrapper or open a call. */
export function writeResult(result: ResultPart, sendsMedia: boolean): UserPart[] {
  try {
    return wrap(result, sendsMedia);
  } catch (error) {
    if (!(error instanceof ValueTooDeepError)) throw error;
    // Throwing would hide that the tool has run, and it may have made a payment.
    const value = `The tool ran, but its result cannot be shown: it is circular, or nested deeper than ${error.limit} levels.`;
    return wrap({ ...result, output: { type: "error-text", value } }, sendsMedia);
  }
}

function wrap(result: ResultPart, sendsMedia: boolean): UserPart[] {
  const content = contentOf(result.output).map((part) =>
    part.type === "file" ? showFile(part, sendsMedia) : part,
  );
  const tag = isError(result) ? "tool-error" : "tool-result";
  const parts: UserPart[] = [];
  // Neighbouring texts are joined first, or a tag could be smuggled in two halves.
  for (const part of [text(`${result.toolName}: `), ...content]) {
    const last = parts.at(-1);
    if (part.type === "text" && last?.type === "text") last.text += part.text;
    else parts.push(part);
  }
  return [
    text(`<${tag}>`),
    ...parts.map((part) => (part.type === "text" ? text(escapeTags(part.text)) : part)),
    {
      ...text(`</${tag}>`),
      providerOptions: result.providerOptions ?? result.output.providerOptions,
    },
  ];
}
