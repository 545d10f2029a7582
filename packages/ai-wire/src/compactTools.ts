import { type CompactToolsOptions, toSettings } from "./options.js";
import { readResult } from "./reply/generate.js";
import { ReplyState } from "./reply/ReplyState.js";
import { readStream } from "./reply/stream.js";
import { rewriteRequest } from "./request/rewrite.js";
import { sendWithStopSequences } from "./request/stopSequences.js";
import type { CallOptions } from "./sdk.js";

/** A language model middleware, typed by its shape so that it fits versions 6 and 7 of `ai`. */
export interface CompactToolsMiddleware {
  /** The version of the middleware interface. Versions 6 and 7 of `ai` both accept it. */
  readonly specificationVersion: "v3";
  /** Called by the SDK for a whole reply. */
  readonly wrapGenerate: <Params, Result>(call: {
    params: Params;
    model: { doGenerate(params: Params): PromiseLike<Result> };
  }) => Promise<Result>;
  /** Called by the SDK for a streamed reply. */
  readonly wrapStream: <Params, Result>(call: {
    params: Params;
    model: { doStream(params: Params): PromiseLike<Result> };
  }) => Promise<Result>;
}

/**
 * Creates AI SDK middleware that has a model write `<call>getBalance holder=0xd8…</call>` instead of
 * a JSON tool call. The SDK still sees ordinary tool calls, so its tool loop and streaming work.
 *
 * @example
 * ```ts
 * import { wrapLanguageModel } from "ai";
 * import { compactTools } from "ethin/ai-wire";
 *
 * declare const model: Parameters<typeof wrapLanguageModel>[0]["model"];
 * const compact = wrapLanguageModel({ model, middleware: compactTools() });
 * ```
 * @param options - The syntax of calls, the tool manual, and how the model marks its reasoning.
 * @returns A middleware to pass to `wrapLanguageModel`, in version 6 or 7 of `ai`.
 * @throws {@link InvalidCompactOptionError} if an option has an invalid value.
 * @throws {@link UnsupportedSchemaError} from a later request, if `fallbackToJson` is `"error"` and
 * a tool's input cannot be written as pairs.
 */
export function compactTools(options: CompactToolsOptions = {}): CompactToolsMiddleware {
  const settings = toSettings(options);
  const refusingStops = new WeakSet<object>();

  // We do not rewrite in `transformParams`, because reading the reply needs the tools that rewriting
  // removes. Doing both here means that no state has to pass between two hooks.
  async function wrap<Params, Result, Known>(
    original: Params,
    model: object,
    call: (params: Params) => PromiseLike<Result>,
    read: (result: Known, reply: ReplyState) => Known,
  ): Promise<Result> {
    const send = (params: CallOptions) => call(params as Params);
    const { params, tools } = rewriteRequest(original as CallOptions, settings);
    if (!tools) return send(params);
    const result: unknown = await (settings.sendStopSequences
      ? sendWithStopSequences(params, send, model, refusingStops)
      : send(params));
    return read(result as Known, new ReplyState(tools, settings)) as unknown as Result;
  }

  return {
    specificationVersion: "v3",
    wrapGenerate: ({ params, model }) =>
      wrap(params, model, (next) => model.doGenerate(next), readResult),
    wrapStream: ({ params, model }) =>
      wrap(params, model, (next) => model.doStream(next), readStream),
  };
}
