import {
  type Duration,
  executeByMethod,
  InvalidOptionError,
  perRequest,
  sleep,
  toMilliseconds,
} from "@ethin/utils";
import { checkPositive } from "@ethin/utils/internal/check";
import { notify } from "@ethin/utils/internal/notify";
import { InvalidParamsError, RateLimitError, RpcError } from "../errors/classes.js";
import type { RequestArguments } from "../types/provider.js";
import type { PendingCall } from "./batcher.js";
import { byteLength, type Endpoint } from "./endpoint.js";
import type { HttpOptions } from "./options.js";
import { atLatest, serialize } from "./params.js";
import { isRead, LimiterError } from "./policy.js";
import type { CallAnswer } from "./reply.js";
import type { AttemptOptions } from "./request.js";
import { watchResends } from "./resend.js";
import { checkResult } from "./result.js";
import { toRetryPolicy, withRetries } from "./retry.js";
import { createTransport } from "./transport.js";

/** What a call adds to a batch beside its own JSON: `{"jsonrpc":"2.0","id":…,` and a comma. */
const ENVELOPE_BYTES = 36;

export type RpcClient = (args: RequestArguments, options?: AttemptOptions) => Promise<unknown>;

/** What `http` and `webSocket` do with every call: rate limits, attempts and retries. */
export function createClient(endpoint: Endpoint, options: HttpOptions): RpcClient {
  const { batch = true, onEvent } = options;
  const rateLimit = options.rateLimit || {};
  // A limit that is not wrapped in `{ global }` would otherwise be ignored without an error.
  if (typeof rateLimit !== "object" || "maxRequests" in rateLimit || "execute" in rateLimit) {
    throw new InvalidOptionError("rateLimit", "a bare limit", "{ global, methods, costs }");
  }
  const execute = executeByMethod(rateLimit);
  const timeout = toTimeout(options.timeout ?? 30_000);
  const retry = toRetryPolicy(options.retry);
  const { pause, send } = createTransport(endpoint, options, retry.maxDelay);
  const group = perRequest(() => ({}));

  /** Sends until the call has an outcome. A batch that is split or held back does not use up a retry. */
  async function attempt(call: PendingCall, { hasSpare, trace }: AttemptOptions): Promise<unknown> {
    for (;;) {
      // Wait out the server's pause before the limiter. Otherwise the calls that the limiter let
      // through would all leave when the pause ends.
      for (let retryAfter = pause(); retryAfter > 0; retryAfter = pause()) {
        if (hasSpare) throw new RateLimitError(`${endpoint.host} asked to wait.`, { retryAfter });
        await sleep(retryAfter, call);
      }
      let outcome: CallAnswer | undefined;
      try {
        outcome = await execute(() => send(call), call);
      } catch (cause) {
        const { message, retryAfter } = Object(cause);
        throw new LimiterError(message, { cause, retryAfter });
      }
      if (trace && (!outcome || outcome instanceof RpcError)) trace.failures++;
      const completed = outcome instanceof InvalidParamsError && atLatest(call.json);
      if (completed) call.json = completed;
      else if (outcome instanceof RpcError) throw outcome;
      else if (outcome) return checkResult(call.method, outcome.result);
    }
  }

  async function request(args: RequestArguments, own: AttemptOptions = {}): Promise<unknown> {
    // Done first, so that a bad call fails alone, and later changes to its params have no effect.
    const json = serialize(args);
    const { method } = args;
    const { signal } = own;
    const policy = toRetryPolicy(own.retry, retry);
    const call: PendingCall = {
      method,
      json,
      signal,
      group: group(),
      bytes: byteLength(json) + ENVELOPE_BYTES,
      timeout: toTimeout(own.timeout ?? timeout),
      mayRefuseRetry: !!(own.canShrink || policy.shouldRetry),
      // A write is sent alone, because a failed batch would not tell us whether it ran.
      maxBatchSize: batch && own.batch !== false && isRead(method) ? Infinity : 1,
    };
    const lookUp = (query: RequestArguments) => request(query, { ...own, retry: false });
    const onRetry = (error: unknown, attempt: number, delay: number) =>
      void notify(() =>
        onEvent?.({ type: "retry", method, attempt, delay, error: error as RpcError }),
      );
    const start = () => {
      call.attempt = attempt(call, own);
      return call.attempt;
    };
    try {
      return await watchResends(args, (watch) =>
        withRetries(method, () => watch(start(), lookUp), policy, own, onRetry),
      );
    } catch (error) {
      // An aborted call is still in its batch.
      call.settle?.();
      throw error;
    }
  }

  return request;
}

export const toTimeout = (time: Duration) =>
  checkPositive("timeout", toMilliseconds(time, "timeout"));
