// Runs an async generator from `@ethin/contract` as a stream, whose requests run as effects again.
import * as Deferred from "effect/Deferred";
import * as Effect from "effect/Effect";
import * as Fiber from "effect/Fiber";
import * as Stream from "effect/Stream";
import { type Bridge, bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";

/** Takes a value only when one is pulled, so that reported progress is never ahead of the consumer. */
export function bridgedStream<Value, E>(
  open: (bridge: Bridge) => AsyncGenerator<Value, void>,
  recover: (thrown: unknown, failure: unknown) => E,
): Stream.Stream<Value, E, ProviderService> {
  return Stream.unwrap(
    Effect.gen(function* () {
      const opened = yield* Deferred.make<() => Promise<IteratorResult<Value, void>>>();
      // This work lasts as long as the stream, and ends early only with the generator's failure.
      const work = (bridge: Bridge) =>
        new Promise<never>((_, fail) => {
          const values = open(bridge);
          // An interrupted stream may leave the generator at a `yield`, holding its requests.
          bridge.signal.addEventListener("abort", () => void values.return());
          const next = () =>
            new Promise<IteratorResult<Value, void>>((give) => values.next().then(give, fail));
          Deferred.doneUnsafe(opened, Effect.succeed(next));
        });
      const failed = Fiber.join(yield* Effect.forkScoped(bridged(work, recover)));
      const step = Effect.raceFirst(Effect.flatMap(Deferred.await(opened), Effect.promise), failed);
      return Stream.unfold(undefined, () =>
        Effect.map(step, ({ done, value }) => (done ? undefined : ([value, undefined] as const))),
      );
    }),
  );
}
