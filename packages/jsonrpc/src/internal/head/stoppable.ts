import { abortReason, type FollowingSignal, followSignal, throwIfAborted } from "@ethin/utils";

/**
 * Runs a generator under a signal that also aborts when the consumer leaves. A bare generator would
 * take up `return` only after its next value, which a quiet chain may never bring.
 */
export function stoppable<Value>(
  signal: AbortSignal | undefined,
  onSignal: "end" | "throw",
  generate: (signal: AbortSignal) => AsyncIterable<Value>,
): AsyncGenerator<Value, void> {
  let work: FollowingSignal | undefined;
  const stop = () => work?.abort(new Error("The loop was left."));

  async function* run(): AsyncGenerator<Value, void> {
    // Only now, since a generator that is never started would never stop following.
    work = followSignal(signal);
    try {
      for await (const value of generate(work.signal)) {
        throwIfAborted(work.signal);
        yield value;
      }
    } catch (error) {
      if (!work.signal.aborted) throw error;
      if (signal?.aborted && onSignal === "throw") throw abortReason(signal);
    } finally {
      stop();
    }
  }

  const generator = run();
  const finish = generator.return.bind(generator);
  generator.return = (value) => {
    stop();
    return finish(value);
  };
  return generator;
}
