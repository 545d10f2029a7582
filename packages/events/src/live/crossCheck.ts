import type { Head } from "@ethin/jsonrpc/internal/head";
import { RecentLogs } from "../history/recent.js";
import { falseMatchRate, mayHold, showsLogs } from "../logs/bloom.js";
import type { RangelessFilter } from "../logs/filter.js";
import type { LogPage } from "../logs/readPage.js";
import { readRange } from "../logs/readRange.js";
import { blockOf } from "../logs/tidy.js";
import { type NodeAccess, readInGroups } from "../node.js";

/**
 * Compares a page with the heads that are about to be passed, for a gateway may have parted it from
 * its witness. Where a bloom allows a log that the page lacks, the block is asked for by hash. If
 * that finds one, the page is completed block by block, up to the last of `passed`. A page that
 * `isBelieved` is doubted only for a bloom that is hardly ever wrong.
 */
export async function crossCheck(
  node: NodeAccess,
  filter: RangelessFilter,
  page: LogPage,
  passed: readonly Head[],
  isBelieved: boolean,
): Promise<LogPage> {
  const { from, to, shownTo } = page;
  const inDoubt = passed.filter(({ number }) => number > shownTo && number <= to);
  const allowing = inDoubt.filter((head) => showsLogs(head) && mayHold(head, filter));
  const top = inDoubt.at(-1);
  if (!top || allowing.length === 0) return page;
  const suspects = isBelieved
    ? allowing.filter((head) => falseMatchRate(head, filter) < 0.01)
    : allowing;
  const replies = await readInGroups(suspects, ({ number, hash }) =>
    readRange(node, filter, { from: number, to: number, hash }, []),
  );
  if (replies.every(({ logs }) => logs.length === 0)) return page;

  const short = { ...page, to: top.number, logs: page.logs.filter((it) => blockOf(it) <= shownTo) };
  const blocks = {
    top,
    height: top.number,
    settled: from - 1,
    firstLagging: from,
    firstChecked: from,
    firstFresh: top.number + 1,
    firstLate: top.number + 1,
  };
  const logs = await new RecentLogs(node, filter, [short], blocks).complete();
  return { from, to, logs, shownTo: top.number };
}
