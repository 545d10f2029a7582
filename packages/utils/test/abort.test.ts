import { AbortController as LegacyController } from "abort-controller";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import {
  AsyncQueue,
  abortReason,
  abortWith,
  BatchQueue,
  followSignal,
  poll,
  RateLimiter,
  retryWithBackoff,
  sleep,
  TimeoutError,
  throwIfAborted,
  withTimeout,
} from "../src/index.js";

const never = () => new Promise(() => {});

describe.each([
  ["the platform's", AbortController],
  ["React Native's", LegacyController],
])("with %s AbortController", (_, Controller) => {
  beforeEach(() => void vi.stubGlobal("AbortController", Controller));
  afterEach(() => void vi.unstubAllGlobals());

  describe("followSignal", () => {
    it("aborts with the first signal that does, and keeps its reason", () => {
      const [first, second] = [new AbortController(), new AbortController()];
      const { signal, abort } = followSignal(first.signal, undefined, second.signal);
      expect(signal.aborted).toBe(false);
      abortWith(second, "second");
      abortWith(first, "first");
      abort("own");
      expect(abortReason(signal)).toBe("second");
    });

    it("starts aborted when a signal has aborted already", () => {
      const controller = new AbortController();
      abortWith(controller, "early");
      expect(abortReason(followSignal(undefined, controller.signal).signal)).toBe("early");
    });

    it("aborts by itself, and leaves the followed signal untouched and unwatched", () => {
      const followed = new AbortController().signal;
      const removal = vi.spyOn(followed, "removeEventListener");
      const { signal, abort } = followSignal(followed);
      abort();
      expect(abortReason(signal).name).toBe("AbortError");
      expect(followed.aborted).toBe(false);
      expect(removal).toHaveBeenCalledOnce();
    });
  });

  it("has no reason before the abort, and one AbortError after it", () => {
    const controller = new AbortController();
    const { signal } = controller;
    expect([abortReason(signal), abortReason(undefined)]).toEqual([undefined, undefined]);
    throwIfAborted(signal);
    throwIfAborted(undefined);
    controller.abort();
    abortWith(controller, "too late");
    expect(abortReason(signal)).toMatchObject({ name: "AbortError" });
    expect(abortReason(signal)).toBe(abortReason(signal));
    expect(() => throwIfAborted(signal)).toThrow(abortReason(signal) as Error);
  });

  it.each(["first", null])("keeps the reason %s, and shows it to listeners", (reason) => {
    const controller = new AbortController();
    const seen: unknown[] = [];
    controller.signal.addEventListener("abort", () => seen.push(abortReason(controller.signal)));
    abortWith(controller, reason);
    abortWith(controller, "second");
    expect([...seen, abortReason(controller.signal)]).toEqual([reason, reason]);
  });

  it("times out with a TimeoutError", async () => {
    await expect(withTimeout(never, { ms: 1 })).rejects.toThrow(TimeoutError);
    await expect(poll(() => null, { interval: 1, timeout: 5 })).rejects.toThrow(TimeoutError);
  });

  const waits = {
    sleep: (signal) => sleep("1 hour", signal),
    withTimeout: (signal) => withTimeout(never, { ms: "1 hour", signal }),
    poll: (signal) => poll(() => null, { signal }),
    retryWithBackoff: (signal) => retryWithBackoff(never, { signal }),
    BatchQueue: (signal) =>
      new BatchQueue({ maxBatchSize: 2, maxWaitTime: "1 hour", processBatch: (x) => x }).add(1, {
        signal,
      }),
    AsyncQueue(signal) {
      const queue = new AsyncQueue(never);
      queue.add(0);
      return queue.add(1, { signal });
    },
    RateLimiter(signal) {
      const limiter = new RateLimiter({ maxRequests: 1, interval: "1 hour" });
      limiter.consume();
      return limiter.consume(1, { signal });
    },
  };

  it.each(Object.entries(waits))("ends a wait in %s, and refuses a new one", async (_, wait) => {
    const controller = new AbortController();
    const waiting = wait(controller.signal);
    controller.abort();
    await expect(waiting).rejects.toBe(abortReason(controller.signal));
    await expect(wait(controller.signal)).rejects.toBe(abortReason(controller.signal));
  });
});
