// Finds a node's limits from the pages that it refuses.
import type { Limit } from "@ethin/jsonrpc/internal/node";
import type { Size } from "../PreparedRead.js";
import type { Lessons } from "../run/lessons.js";

const LIMITS: readonly Limit[] = ["input", "reply", "gas"];

/** A refused page's reply and gas are not known. The next keeps under the lowest common limits. */
const CAUTIOUS: Size = { input: Infinity, reply: 2 ** 16, gas: 25e6 };

/** No node has a lower limit. A page that was refused below it was refused for something else. */
const LOWEST: Size = { input: 1000, reply: 1000, gas: 2e6 };

/** The same, for a limit that is only suspected because the node's words named none. */
const LOWEST_SUSPECTED: Size = { input: 16_000, reply: 1000, gas: 10e6 };

/** Pages of the same rows differ a little, and must not be cut short for that. */
const SLACK = 1.06;

/** The limits for the next try, after a page with `input` bytes met the limit `met`, or an unknown one. */
export function lowerLimits(limits: Size, met: Limit | undefined, input: number): Size {
  const lowest = met ? LOWEST : LOWEST_SUSPECTED;
  const lowered = { ...limits };
  for (const limit of met ? [met] : LIMITS) {
    const half = Math.min((limit === "input" ? input : limits[limit]) / 2, CAUTIOUS[limit]);
    if (half >= lowest[limit] / 2) lowered[limit] = Math.max(half, lowest[limit]);
  }
  return lowered;
}

export const isLower = (limits: Size, than: Size) =>
  LIMITS.some((limit) => limits[limit] < than[limit]);

/** A page was answered under `lowered` limits. This remembers those that it came near. */
export function learnLimits(lessons: Lessons, lowered: Size, used: Size): void {
  for (const limit of LIMITS) {
    // A page far below its limit was made smaller by its number of rows, and shows nothing.
    const shows = lowered[limit] < lessons.limits[limit] && used[limit] > lowered[limit] / 8;
    if (!shows) continue;
    // The input's limit is half of a size that was refused. A refused page's reply and gas are not
    // known, so of those limits only as much is kept as this page has proved.
    lessons.limits[limit] =
      limit === "input" ? lowered.input : Math.min(lowered[limit], SLACK * used[limit]);
  }
}
