import { type CallLexer, MAX_CALL_LENGTH, OPEN_TAG, RESULT_TAGS } from "../grammar/CallLexer.js";
import { parseArguments, textOf } from "../grammar/parse.js";
import { readArguments } from "../grammar/read.js";
import { excerpt, MalformedCall } from "../grammar/text.js";
import type { Tools } from "../schema/tool.js";
import type { ToolCall } from "../sdk.js";
import type { ReplyState } from "./ReplyState.js";
import { malformed, wellFormed } from "./record.js";

export type CallHeader = Pick<ToolCall, "toolCallId" | "toolName">;

/** How much of a malformed call the model is shown again. */
const ECHO_LENGTH = 2000;

function nameOf({ body, tokens: [name] }: CallLexer): string {
  try {
    return (name && excerpt(textOf(body, name), 256)) || "unnamed";
  } catch {
    // A quoted name with a bad escape names no tool.
    return "unnamed";
  }
}

export function openCall(lexer: CallLexer): CallHeader {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  const id = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return { toolCallId: `call_${id}`, toolName: nameOf(lexer) };
}

function readInput(lexer: CallLexer, toolName: string, tools: Tools): unknown {
  if (lexer.tooLong)
    throw new MalformedCall(`the call is longer than ${MAX_CALL_LENGTH} characters`);
  if (!lexer.closed || RESULT_TAGS.some((tag) => lexer.hasUnquoted(tag))) {
    // A stop sequence cuts a call even inside quotes, so the model is told how to avoid that.
    throw new MalformedCall(
      "the call was cut off, or a quote was left open; in a quoted value, write < as \\u003c",
    );
  }
  const tool = lexer.tokens.length > 0 ? tools.get(toolName) : undefined;
  if (!tool) throw new MalformedCall(`no such tool; the tools are ${[...tools.keys()].join(", ")}`);
  return readArguments(parseArguments(lexer.body, lexer.tokens), tool);
}

export function closeCall(
  header: CallHeader,
  lexer: CallLexer,
  { tools, settings: { log } }: ReplyState,
): ToolCall {
  const call = excerpt(OPEN_TAG + lexer.body, ECHO_LENGTH);
  let outcome: Pick<ToolCall, "input" | "providerMetadata">;
  try {
    const input = JSON.stringify(readInput(lexer, header.toolName, tools));
    outcome = wellFormed(OPEN_TAG + lexer.body, input);
    log?.(`${call} is read as ${input}`);
  } catch (error) {
    if (!(error instanceof MalformedCall)) throw error;
    outcome = malformed(call, error.message);
    log?.(`${call} is refused: ${error.message}`);
  }
  return { type: "tool-call", ...header, ...outcome };
}
