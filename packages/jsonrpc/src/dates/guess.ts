// Which height a search by date reads next.
import type { DatedHeader } from "./headers.js";

/** With one header, nothing is known of the chain's pace. The second is this far before it. */
const FIRST_STEP = 1024;

/** A steady chain needs no more guesses. After them every second one halves, which bounds the rest. */
const FREE_GUESSES = 7;

/** The pace between two blocks that are closer than this is mostly chance. */
const LEAST_SPAN = 16;

/** Between two known blocks this close, their own pace is the best guide, chance included. */
const NARROW = 256;

/**
 * A height between `low`, the last known block at or before `time`, and `high`, the first one after
 * it. Without a `low` it walks back from `high`, since many nodes no longer keep the oldest blocks.
 */
export function guessHeight(
  time: number,
  known: readonly DatedHeader[],
  low: DatedHeader | undefined,
  high: DatedHeader,
  guesses: number,
): number {
  const least = low ? low.number + 1 : 0;
  const nearest = low && time - low.time < high.time - time ? low : high;
  // Blocks can share a second, and the one that is wanted is the last of them.
  const seconds = time + 0.5 - nearest.time;
  const pace =
    low && high.number - low.number <= NARROW
      ? (high.number - low.number) / (high.time - low.time)
      : blocksPerSecond(known, nearest, Math.abs(seconds));
  let guess = pace ? nearest.number + seconds * pace : high.number - FIRST_STEP;
  if (guesses >= FREE_GUESSES && (guesses - FREE_GUESSES) % 2 === 0) {
    const walked = Math.max(...known.map(({ number }) => number)) - high.number;
    guess = low ? (low.number + high.number) / 2 : high.number - walked;
  }
  return Math.max(least, Math.min(high.number - 1, Math.floor(guess)));
}

/** The pace near a block, measured over the shortest known stretch that is long enough. */
function blocksPerSecond(known: readonly DatedHeader[], near: DatedHeader, seconds: number) {
  const stretches = known
    .map(({ number, time }) => ({
      blocks: Math.abs(number - near.number),
      seconds: Math.abs(time - near.time),
    }))
    .filter((stretch) => stretch.seconds > 0)
    .sort((a, b) => a.seconds - b.seconds);
  const chosen =
    stretches.find((stretch) => stretch.seconds >= seconds / 2 && stretch.blocks >= LEAST_SPAN) ??
    stretches.at(-1);
  return chosen && chosen.blocks / chosen.seconds;
}
