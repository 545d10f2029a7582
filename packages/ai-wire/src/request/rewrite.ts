import type { Settings } from "../options.js";
import { prepareTool, type Tools } from "../schema/tool.js";
import type { CallOptions } from "../sdk.js";
import { rewriteHistory } from "./history.js";
import { addManual, writeManual } from "./manual.js";

/** The request with its function tools moved into the prompt; `undefined` if it stays as it is. */
export function rewriteRequest(
  params: CallOptions,
  settings: Settings,
): { params: CallOptions; tools: Tools } | undefined {
  const { tools: offered = [], toolChoice, ...rest } = params;
  const functions = offered.filter((tool) => tool.type === "function");
  // Only the provider can force or forbid a call, and a reply held to JSON has no room for a tag.
  const isNative = (toolChoice?.type ?? "auto") !== "auto" || rest.responseFormat?.type === "json";
  if (functions.length === 0 || isNative) return undefined;

  const prepared = functions.map((tool) => prepareTool(tool, settings));
  const tools = new Map(prepared.map((tool) => [tool.name, tool]));
  const native = offered.filter((tool) => tool.type !== "function");
  const nativeNames = new Set(native.map(({ name }) => name));
  const manual = writeManual(prepared, settings);
  settings.log?.(`manual:\n${manual}`);

  const history = rewriteHistory(params.prompt, tools, nativeNames, settings);
  const prompt = addManual(history, manual, settings);
  return {
    tools,
    params: native.length > 0 ? { ...params, prompt, tools: native } : { ...rest, prompt },
  };
}
