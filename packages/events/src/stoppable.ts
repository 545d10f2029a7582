import { abortReason, abortWith, onAbort } from "@ethin/utils";

/**
 * Runs a generator under a signal that also aborts when the consumer leaves. A bare generator would
 * take up `return` only after its next value, which a quiet chain may never bring.
 */
export function stoppable<Value>(
  signal: AbortSignal | undefined,
  onSignal: "end" | "throw",
  generate: (signal: AbortSignal) => AsyncIterable<Value>,
): AsyncGenerator<Value, void> {
  const controller = new AbortController();
  const stop = () => abortWith(controller, abortReason(signal) ?? new Error("The loop was left."));

  async function* run(): AsyncGenerator<Value, void> {
    const unwatch = signal && onAbort(signal, stop);
    if (signal?.aborted) stop();
    try {
      for await (const value of generate(controller.signal)) {
        if (controller.signal.aborted) throw abortReason(controller.signal);
        yield value;
      }
    } catch (error) {
      if (!controller.signal.aborted) throw error;
      if (signal?.aborted && onSignal === "throw") throw abortReason(signal);
    } finally {
      unwatch?.();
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
