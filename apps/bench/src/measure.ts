export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Holds the last result, so that the engine cannot drop a call as unused. */
const sink: unknown[] = [];

/**
 * Median microseconds a call for each contender. They take turns round by round, so that noise falls
 * on all alike. Each gets a running count, to pick a different input on every call.
 */
export function race<Name extends string>(
  contenders: Record<Name, (call: number) => unknown>,
  { rounds = 15, roundMs = 40 } = {},
): Record<Name, number> {
  const runners = Object.entries<(call: number) => unknown>(contenders).map(([name, run]) => {
    let call = 0;
    const time = (count: number) => {
      const start = performance.now();
      for (let i = 0; i < count; i++) sink[0] = run(call++);
      return performance.now() - start;
    };
    // The warm-up comes first, or one slow cold call would pass for a whole round.
    time(1);
    for (let spent = 0; spent < roundMs; ) spent += time(1);
    let count = 1;
    while (time(count) < roundMs) count *= 2;
    return { name, sample: () => (time(count) * 1000) / count, samples: [] as number[] };
  });
  for (let round = 0; round < rounds; round++) {
    for (const { sample, samples } of runners) samples.push(sample());
  }
  const medians = runners.map(({ name, samples }) => [name, median(samples)]);
  return Object.fromEntries(medians);
}

/** Median milliseconds of one run of each asynchronous contender, in turns, after a warm-up run. */
export async function raceAsync<Name extends string>(
  contenders: Record<Name, () => Promise<unknown>>,
  { rounds = 7 } = {},
): Promise<Record<Name, number>> {
  const runners = Object.entries<() => Promise<unknown>>(contenders).map(([name, run]) => ({
    name,
    run,
    samples: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { run, samples } of runners) {
      globalThis.gc?.();
      const start = performance.now();
      await run();
      if (round > 0) samples.push(performance.now() - start);
    }
  }
  const medians = runners.map(({ name, samples }) => [name, median(samples)]);
  return Object.fromEntries(medians);
}
