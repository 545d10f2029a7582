import type { RequestSettings } from "../options.js";
import { prepareTool, type Tools } from "../schema/tool.js";
import type { CallOptions } from "../sdk.js";
import { rewriteHistory } from "./history.js";
import { addManual, writeManual } from "./manual.js";
import { escapeUserTurns } from "./userTurns.js";

/** The tool names that every major provider accepts. */
const PORTABLE_NAME = /^[\w-]{1,64}$/;

/**
 * Prepares a request that uses the provider's own tool calling. Earlier malformed calls must still
 * become text: their names are whatever the model wrote, and a provider refuses an invalid name.
 */
function keepNative(params: CallOptions, settings: RequestSettings): CallOptions {
  // The name is checked too, because a stored history may have lost the mark of a malformed call.
  const isNative = (name: string) =>
    PORTABLE_NAME.test(name) || (params.tools ?? []).some((tool) => tool.name === name);
  const prompt = rewriteHistory(params.prompt, new Map(), isNative, settings);
  const isSame = prompt.every((message, index) => message === params.prompt[index]);
  return isSame ? params : { ...params, prompt };
}

/** Moves a request's function tools into its prompt. If they must stay native, `tools` is absent. */
export function rewriteRequest(
  params: CallOptions,
  settings: RequestSettings,
): { params: CallOptions; tools?: Tools } {
  const { tools: offered = [], toolChoice, ...rest } = params;
  const functions = offered.filter((tool) => tool.type === "function");
  // Only the provider can force or forbid a call, and a reply that must be JSON cannot hold a tag.
  const isNative = (toolChoice?.type ?? "auto") !== "auto" || rest.responseFormat?.type === "json";
  if (functions.length === 0 || isNative) return { params: keepNative(params, settings) };

  const prepared = functions.map((tool) => prepareTool(tool, settings));
  const tools = new Map(prepared.map((tool) => [tool.name, tool]));
  const native = offered.filter((tool) => tool.type !== "function");
  const nativeNames = new Set(native.map(({ name }) => name));
  const manual = writeManual(prepared, settings);
  settings.log?.(`manual:\n${manual}`);

  const escaped = escapeUserTurns(params.prompt);
  const history = rewriteHistory(escaped, tools, (name) => nativeNames.has(name), settings);
  const prompt = addManual(history, manual, settings);
  return {
    tools,
    params: native.length > 0 ? { ...params, prompt, tools: native } : { ...rest, prompt },
  };
}
