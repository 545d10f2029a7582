import { encodeQuantity, MethodNotFoundError, type RequestArguments } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import { toRequestError } from "../errors/convert.js";
import { TransportService } from "./TransportService.js";

/**
 * A result in wire form, a bigint, bytes or an `Error`; an effect or a promise of one; or a function
 * that gives any of these for the request's params.
 */
export type TestResponse =
  ((params: readonly unknown[]) => unknown) | object | string | number | bigint | boolean | null;

function settle(response: unknown): Effect.Effect<unknown, unknown> {
  if (response instanceof Error) return Effect.fail(response);
  if (Effect.isEffect(response)) return Effect.flatMap(response as Effect.Effect<unknown>, settle);
  if (response instanceof Promise) {
    return Effect.flatMap(
      Effect.tryPromise({ try: () => response, catch: (error) => error }),
      settle,
    );
  }
  return Effect.try({ try: () => toWire(response), catch: (error) => error });
}

function toWire(result: unknown): unknown {
  if (typeof result === "bigint") return encodeQuantity(result);
  return result instanceof Uint8Array ? Hex.fromBytes(result) : result;
}

/**
 * Makes a transport that answers from a table, without a network.
 *
 * @example
 * ```ts
 * import { Layer } from "effect";
 * import { Provider, TestTransport } from "ethin/effect";
 *
 * const Transport = TestTransport({ eth_blockNumber: 16n });
 * const Test = Provider.pipe(Layer.provide(Transport));
 * ```
 * @param responses The answer to each method. Any other method fails as not found.
 * @returns A layer that provides `TransportService`.
 */
export function TestTransport(
  responses: Readonly<Record<string, TestResponse>> | ReadonlyMap<string, unknown> = {},
): Layer.Layer<TransportService> {
  const table = responses instanceof Map ? responses : new Map(Object.entries(responses));

  function answer({ method, params = [] }: RequestArguments): unknown {
    if (!table.has(method)) throw new MethodNotFoundError(`TestTransport has no ${method}.`);
    const response = table.get(method);
    return typeof response === "function" ? response(params) : response;
  }

  return Layer.succeed(TransportService, {
    request: (args) =>
      Effect.try({ try: () => answer(args), catch: (error) => error }).pipe(
        Effect.flatMap(settle),
        Effect.mapError((error) => toRequestError(error, args.method)),
      ),
  });
}
