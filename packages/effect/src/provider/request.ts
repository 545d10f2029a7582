import type { RequestArguments } from "@ethin/jsonrpc";
import { InvalidValueError } from "@ethin/primitives/Errors";
import * as Effect from "effect/Effect";
import { ProviderResponseError, type RequestError } from "../errors/classes.js";
import { describe, invalidParams } from "../errors/convert.js";
import { ProviderService } from "./Provider.js";

/** A request that gives `Result`. */
export type Query<Result> = Effect.Effect<Result, RequestError, ProviderService>;

/** Builds, sends and parses, so that neither bad arguments nor a bad result can be a defect. */
export function query<Wire, Result>(
  build: () => RequestArguments<Wire>,
  parse: (wire: Wire) => Result,
): Query<Result> {
  return Effect.gen(function* () {
    const provider = yield* ProviderService;
    const args = yield* Effect.try({ try: build, catch: (cause) => invalidParams(cause) });
    const wire = yield* provider.request(args);
    return yield* Effect.try({
      try: () => parse(wire as Wire),
      catch(cause) {
        const { method } = args;
        const message = `The result of ${method} cannot be read. ${describe(cause).message}`;
        return new ProviderResponseError({ method, message, code: -32603, cause });
      },
    });
  });
}

/**
 * Sends any request, built or by name, and gives its result in wire form.
 *
 * @example
 * ```ts
 * import { request } from "ethin/effect";
 * import { Eth } from "ethin/jsonrpc";
 *
 * const history = request(Eth.FeeHistoryRequest(4, "latest"));
 * const version = request<string>("web3_clientVersion");
 * ```
 */
export function request<Result = unknown>(
  request: RequestArguments<Result> | string,
  params: unknown = [],
): Query<Result> {
  function build(): RequestArguments<Result> {
    const args = typeof request === "string" ? { method: request, params } : request;
    if (typeof args?.method === "string") return args;
    throw new InvalidValueError(request, "a method, or { method, params }");
  }
  return query(build, (wire) => wire);
}
