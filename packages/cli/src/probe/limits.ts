// How many calls a batch may hold, and how many blocks a query for logs may span.
import { encodeQuantity } from "@ethin/jsonrpc";
import { sleep } from "@ethin/utils";
import { ask, judge, type ProbeFinding, type Subject } from "./trial.js";
import { tryBatch } from "./wire.js";

/** The limit lies from `accepted` to below `refused`. Null means that no such size was seen. */
export interface ProbedLimit {
  readonly accepted: number | null;
  readonly refused: number | null;
  readonly reason?: string | undefined;
}

export const UNKNOWN_LIMIT: ProbedLimit = { accepted: null, refused: null };

/** Limits that are usual among providers. */
const BATCH_SIZES = [2, 3, 5, 10, 20, 50, 100, 500, 1000];
const LOG_RANGES = [1, 5, 10, 50, 100, 500, 1000, 2000, 5000, 10_000, 50_000];
const LONGEST_RANGE = 100_000;

/** Has no logs, so that only the length of the range can be refused. */
const SILENT = `0x${"e7".repeat(20)}`;

/** Tries `most` first, since it often works, and then halves the list of usual sizes below it. */
export async function search(
  usual: number[],
  most: number,
  attempt: (size: number) => Promise<ProbeFinding>,
) {
  let open = [...usual.filter((size) => size < most), most];
  let limit = UNKNOWN_LIMIT;
  for (let size: number | undefined = most; size !== undefined; size = open[open.length >> 1]) {
    const tried: number = size;
    const { works, reason } = await attempt(tried);
    if (works === null) return { ...limit, reason };
    limit = works ? { ...limit, accepted: tried } : { ...limit, refused: tried, reason };
    open = open.filter((other) => (works ? other > tried : other < tried));
  }
  return limit;
}

export function probeLogRange(subject: Subject): Promise<ProbedLimit> {
  const { block } = subject;
  return search(LOG_RANGES, Math.min(LONGEST_RANGE, block + 1), (size) => {
    const filter = {
      address: SILENT,
      fromBlock: encodeQuantity(block + 1 - size),
      toBlock: encodeQuantity(block),
    };
    return ask(subject, { method: "eth_getLogs", params: [filter] }).then(
      () => ({ works: true }),
      (error) => judge(subject, error, "eth_getLogs"),
    );
  });
}

/** A provider counts each call of a batch, so a batch is never larger than the rate limit. */
export function probeBatch(
  subject: Subject,
  most: number,
  rateLimit?: number,
): Promise<ProbedLimit> {
  // The limiter sees a batch as one call, so the batch gets a second of its own.
  const pause = () => sleep(rateLimit ? 1000 : 0, { signal: subject.signal });
  return search(BATCH_SIZES, Math.min(most, rateLimit ?? most), async (size) => {
    await pause();
    return tryBatch(subject, size).finally(pause);
  });
}
