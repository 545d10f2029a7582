// One request on its way to a transport: its turn at the limiter, its time limit and its retries.
import {
  type CallTrace,
  classifySendFailure,
  isRetryable,
  type RequestArguments,
  TimeoutError,
} from "@ethin/jsonrpc";
import * as Deferred from "effect/Deferred";
import * as Effect from "effect/Effect";
import type { RequestError } from "../errors/classes.js";
import { toRequestError, toRpcError } from "../errors/convert.js";
import type { RateLimiterService } from "../limiter/RateLimiterService.js";
import type { TransportService } from "../transport/TransportService.js";
import type { Departure } from "./departure.js";
import type { FiberSettings } from "./settings.js";

interface Delivery {
  readonly transport: TransportService["Service"];
  readonly limiter: RateLimiterService["Service"] | undefined;
  readonly schedule: FiberSettings["schedule"];
  readonly timeout: number | undefined;
  readonly batch: boolean | undefined;
  readonly canShrink: boolean | undefined;
  readonly trace: CallTrace | undefined;
  readonly departure: Departure | undefined;
}

export function send(
  args: RequestArguments,
  delivery: Delivery,
): Effect.Effect<unknown, RequestError> {
  const { timeout } = delivery;
  if (timeout === undefined) return sendUntilAnswered(args, delivery, Effect.void);
  const expiry = () =>
    toRequestError(new TimeoutError(`No answer within ${timeout} ms.`), args.method);
  // The clock starts with the first attempt, and not while that waits for the limiter.
  return Effect.flatMap(Deferred.make<void>(), (started) =>
    Effect.raceFirst(
      sendUntilAnswered(args, delivery, Deferred.succeed(started, undefined)),
      Deferred.await(started).pipe(
        Effect.andThen(Effect.sleep(timeout)),
        Effect.andThen(Effect.failSync(expiry)),
      ),
    ),
  );
}

function sendUntilAnswered(
  args: RequestArguments,
  delivery: Delivery,
  onAttempt: Effect.Effect<unknown>,
): Effect.Effect<unknown, RequestError> {
  const { method } = args;
  const { limiter, transport, batch, canShrink, trace, timeout, departure } = delivery;
  const attempt = (retry?: false) =>
    Effect.andThen(onAttempt, () => {
      if (departure) departure.isHeld = false;
      return transport.request(args, { batch, canShrink, trace, retry, timeout });
    });
  const schedule = delivery.schedule ?? (limiter && transport.retrySchedule);
  const paced = (effect: Effect.Effect<unknown, RequestError>) =>
    limiter ? limiter.withRateLimit(method, effect) : effect;
  if (!schedule) return paced(attempt());

  /** The transport's latest temporary failure. A refusal by the limiter is never retried here. */
  let passing: RequestError | undefined;
  /** An earlier attempt may have delivered the transaction, even if a later one is refused. */
  let doubt: RequestError | undefined;

  function judge(error: RequestError): void {
    const cause = toRpcError(error);
    if (!isRetryable(cause, method, delivery)) return;
    passing = error;
    if (method === "eth_sendRawTransaction" && classifySendFailure(cause) === "uncertain") {
      doubt = error;
    }
  }

  const judged = Effect.tapError(attempt(false), (error) => Effect.sync(() => judge(error)));
  return paced(judged).pipe(
    Effect.retry({ schedule, while: (error) => error === passing }),
    Effect.mapError((error) => doubt ?? error),
  );
}
