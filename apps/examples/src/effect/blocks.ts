import { Effect } from "effect";
import { DefaultRateLimiter, getBlock } from "ethin/effect";

const Limits = DefaultRateLimiter({
  global: { limit: 25, interval: "1 second", algorithm: "sliding-window" },
});

/**
 * All 100 fibers start at once. The limiter lets 25 of their requests
 * through each second.
 */
export function hundredBlocksFrom(first: bigint) {
  const numbers = Array.from({ length: 100 }, (_, i) => first + BigInt(i));
  return Effect.forEach(numbers, (number) => getBlock(number), {
    concurrency: "unbounded",
  }).pipe(Effect.provide(Limits));
}
