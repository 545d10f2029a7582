import { Data, Effect } from "effect";
import { getBalance } from "ethin/effect";

class Unavailable extends Data.TaggedError("Unavailable")<{
  readonly cause: unknown;
}> {}
class TooPoor extends Data.TaggedError("TooPoor")<{
  readonly balance: bigint;
}> {}

/**
 * The holder's balance. It fails with `Unavailable` or `TooPoor`, and with
 * nothing else.
 */
export function requireBalance(holder: string, least: bigint) {
  return getBalance(holder).pipe(
    Effect.tapError((error) =>
      Effect.logWarning(`${error._tag}: ${error.message}`),
    ),
    Effect.mapError((cause) => new Unavailable({ cause })),
    Effect.filterOrFail(
      (balance) => balance >= least,
      (balance) => new TooPoor({ balance }),
    ),
  );
}
