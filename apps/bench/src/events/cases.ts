import type { LogChainSpec } from "@ethin/testkit/logChain";
import { seeded } from "@ethin/testkit/random";

/** A history to read, and the largest fixed range that reads it without a refusal. */
export interface Case {
  readonly spec: LogChainSpec;
  readonly bestRange: number;
}

const spread = (count: number, from: number, blocks: number) => {
  const random = seeded(`${count}/${from}`);
  return Array.from({ length: count }, () => from + random.int(blocks));
};

const sorted = (...parts: number[][]) => parts.flat().sort((a, b) => a - b);

/** Each is made on demand, in the process that serves it. */
export const CASES = {
  "1M blocks, cap of 2,000 blocks": () => ({
    spec: { height: 999_999, transfers: sorted(spread(50_000, 0, 1e6)), maxBlocks: 2000 },
    bestRange: 2000,
  }),
  "1M blocks with one burst, cap of 10,000 logs": () => ({
    spec: {
      height: 999_999,
      transfers: sorted(spread(10_000, 0, 1e6), spread(40_000, 600_000, 20_000)),
      maxLogs: 10_000,
    },
    bestRange: 4800,
  }),
  "the last 100 blocks, no cap": () => ({
    spec: { height: 99, transfers: sorted(spread(10, 0, 50)) },
    bestRange: 100,
  }),
  "20M blocks, cap of 2,000 blocks": () => ({
    spec: { height: 19_999_999, transfers: sorted(spread(1000, 0, 2e7)), maxBlocks: 2000 },
    bestRange: 2000,
  }),
} satisfies Record<string, () => Case>;
