import { type CompactToolsOptions, toSettings } from "./options.js";
import { readResult } from "./reply/generate.js";
import { readStream } from "./reply/stream.js";
import type { ReplyContext } from "./reply/toolCall.js";
import { rewriteRequest } from "./request/rewrite.js";
import type { CallOptions } from "./sdk.js";

/** A language model middleware, typed by its shape so that it fits versions 6 and 7 of `ai`. */
export interface CompactToolsMiddleware {
  readonly specificationVersion: "v3";
  readonly wrapGenerate: <Params, Result>(call: {
    params: Params;
    model: { doGenerate(params: Params): PromiseLike<Result> };
  }) => Promise<Result>;
  readonly wrapStream: <Params, Result>(call: {
    params: Params;
    model: { doStream(params: Params): PromiseLike<Result> };
  }) => Promise<Result>;
}

/**
 * Middleware that has a model write `<call>getBalance holder=0xd8… block=latest</call>` in place of
 * a JSON tool call. The SDK sees ordinary tool calls, so its tool loop and streaming work as before.
 *
 * @throws {@link InvalidCompactOptionError} for an option with an unknown value.
 * @example
 * ```ts
 * import { wrapLanguageModel } from "ai";
 * import { compactTools } from "ethin/ai-wire";
 *
 * declare const model: Parameters<typeof wrapLanguageModel>[0]["model"];
 * const compact = wrapLanguageModel({ model, middleware: compactTools() });
 * ```
 */
export function compactTools(options: CompactToolsOptions = {}): CompactToolsMiddleware {
  const settings = toSettings(options);

  // The request is rewritten here and not in `transformParams`: reading the reply needs the tools
  // that rewriting removes, and this way no state passes between the two.
  async function wrap<Params, Result, Known>(
    params: Params,
    send: (params: Params) => PromiseLike<Result>,
    read: (result: Known, context: ReplyContext) => Known,
  ): Promise<Result> {
    const request = rewriteRequest(params as CallOptions, settings);
    if (!request) return send(params);
    const result: unknown = await send(request.params as Params);
    return read(result as Known, { tools: request.tools, log: settings.log }) as unknown as Result;
  }

  return {
    specificationVersion: "v3",
    wrapGenerate: ({ params, model }) => wrap(params, (next) => model.doGenerate(next), readResult),
    wrapStream: ({ params, model }) => wrap(params, (next) => model.doStream(next), readStream),
  };
}
