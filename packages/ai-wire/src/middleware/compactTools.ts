import { type CompactToolsOptions, toSettings } from "../options.js";
import { readResult } from "../reply/generate.js";
import { ReplyState } from "../reply/ReplyState.js";
import { recordResult, recordStream } from "../reply/record.js";
import { readStream } from "../reply/stream.js";
import { isUnsupported } from "../request/files.js";
import { rewriteRequest } from "../request/rewrite.js";
import { sendWithStopSequences } from "../request/stopSequences.js";
import type { CallOptions } from "../sdk.js";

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

/** What is done with the reply to a compact request, and with that to a native one. */
interface Readers<Result> {
  read(result: Result, reply: ReplyState): Result;
  record(result: Result): Result;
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
 * @throws {@link InvalidCompactOptionError} if an option is unknown or has an invalid value.
 * @throws {@link UnsupportedSchemaError} from a later request, if `fallbackToJson` is `"error"` and
 * a tool's input cannot be written as pairs.
 * @throws {@link ValueTooDeepError} from a later request, if a tool's schema or an earlier input is
 * nested deeper than 256 levels.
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
    { read, record }: Readers<Known>,
  ): Promise<Result> {
    const request = original as CallOptions;
    const send = (params: CallOptions) =>
      call(params as Params) as PromiseLike<unknown> as PromiseLike<Known>;

    async function exchange(sendsMedia: boolean): Promise<Known> {
      const { params, tools } = rewriteRequest(request, { ...settings, sendsMedia });
      if (!tools) return record(await send(params));
      const result = await (settings.sendStopSequences
        ? sendWithStopSequences(params, send, model, refusingStops)
        : send(params));
      return read(result, new ReplyState(tools, settings));
    }

    const result: unknown = await exchange(true).catch((error) => {
      // The provider has sent nothing yet, so trying again with notes for files costs no request.
      if (isUnsupported(error)) return exchange(false);
      throw error;
    });
    return result as Result;
  }

  return {
    specificationVersion: "v3",
    wrapGenerate: ({ params, model }) =>
      wrap(params, model, (next) => model.doGenerate(next), {
        read: readResult,
        record: recordResult,
      }),
    wrapStream: ({ params, model }) =>
      wrap(params, model, (next) => model.doStream(next), {
        read: readStream,
        record: recordStream,
      }),
  };
}
