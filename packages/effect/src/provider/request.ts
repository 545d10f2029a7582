import type { RequestArguments } from "@ethin/jsonrpc";
import { InvalidValueError } from "@ethin/primitives/Errors";
import * as Effect from "effect/Effect";
import { ProviderResponseError, type RequestError } from "../errors/classes.js";
import { describe, invalidParams } from "../errors/convert.js";
import { ProviderService } from "./Provider.js";

/** A request that gives `Result`. */
export type Query<Result> = Effect.Effect<Result, RequestError, ProviderService>;

/**
 * Builds, sends and parses a request. Bad arguments and bad results become typed errors, not
 * defects.
 */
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
 * Sends any JSON-RPC request through the provider.
 *
 * @example
 * ```ts
 * import { request } from "ethin/effect";
 * import { Eth } from "ethin/jsonrpc";
 *
 * const history = request(Eth.FeeHistoryRequest(4, "latest"));
 * const version = request<string>("web3_clientVersion");
 * ```
 * @param request A request from one of `ethin/jsonrpc`'s builders, or the name of a method.
 * @param params The params of a method that is given by name. None by default.
 * @returns An effect that gives the result as the node sent it. It can fail with a `RequestError`.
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
