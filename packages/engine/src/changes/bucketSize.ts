// How many rows share a digest. Small buckets cost more digests, and large ones more rows sent in vain.
import { BUCKET_NUMBER_SIZE, DIGEST_SIZE } from "../encoding/format.js";
import type { KnownRows } from "./KnownRows.js";

const SIZES = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];

/** Beside the rows that changed last time, this share of any is expected to. */
const SURPRISES = 0.001;

/** Replies are mostly gzipped and requests are not, so digests must save twice what they add. */
const SENT_WEIGHT = 2;

/**
 * The size at which the last change would have cost least for these rows, or nothing if a full reply
 * is as cheap. `overhead` is the bytes that the changes program adds to a request.
 */
export function chooseBucketSize(
  { records, changed }: KnownRows,
  from: number,
  to: number,
  overhead: number,
): number | undefined {
  const count = to - from;
  // The bytes of the records before each row. One that repeats its neighbour takes next to none.
  const starts = [0];
  for (let i = from, bytes = 0; i < to; i++) {
    const record = records[i] as string;
    if (record !== records[i - 1]) bytes += record.length / 2;
    starts.push(bytes);
  }
  const startOf = (row: number) => starts[Math.min(row, count)] as number;
  const whole = startOf(count);
  const rows = changed.filter((row) => row >= from && row < to).map((row) => row - from);

  function costOf(size: number) {
    // The bucket that is not finished always comes back.
    const buckets = new Set([...rows, count].map((row) => Math.floor(row / size)));
    let received = SURPRISES * size * whole;
    for (const bucket of buckets) {
      received += 1 + BUCKET_NUMBER_SIZE + startOf((bucket + 1) * size) - startOf(bucket * size);
    }
    return { size, received, sent: overhead + DIGEST_SIZE * Math.floor(count / size) };
  }

  const best = SIZES.map(costOf).reduce((a, b) =>
    b.sent + b.received < a.sent + a.received ? b : a,
  );
  return SENT_WEIGHT * best.sent + best.received < whole ? best.size : undefined;
}
