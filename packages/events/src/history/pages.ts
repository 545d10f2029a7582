import type { Head } from "@ethin/jsonrpc/internal/head";
import { sleep } from "@ethin/utils";
import { ReorganizationError } from "../errors.js";
import { refusesPastHead } from "../logs/lessons.js";
import type { BlockRange, LogPage } from "../logs/readPage.js";
import { type Search, searchLogs } from "../logs/search.js";
import { hasBlock, hasHeight, OtherBranchError } from "../logs/witness.js";
import {
  BACKEND_LAG_MS,
  CHECKS_AT_ONCE,
  INDEX_LAG_MS,
  isNotReady,
  type NodeAccess,
  readHeader,
  readHeaderUpTo,
} from "../node.js";
import { type Bounds, FASTEST } from "./bounds.js";
import { RecentLogs } from "./recent.js";

/** How the newest blocks are treated. */
export interface Tail {
  readonly maxReorgDepth: number;
  readonly maxLag?: number | undefined;
}

/** No reading saw one chain from start to end. A later one may. */
export class UnsteadyChainError extends ReorganizationError {}

/** A range that ends this far below the head is final, so no header is read for it. */
const FINAL_DEPTH = 1024;

/** However slow the chain, a reorganization can bring a node this many blocks at once. */
const NEW_AT_ONCE = 3;

/** How often the newest blocks are read again, if the chain keeps changing, before we give up. */
const READINGS = 6;

/** How long after a block first went missing a new reading may begin. */
const PATIENCE_MS = 3000;

/**
 * Ranges near the end of a reading ask for the head of the backend that answers. They do so even if the
 * node has refused a range past its head, since the next backend at that URL may run other software.
 */
const heightNearEnd = (part: BlockRange, end: number) =>
  part.to > end - FINAL_DEPTH ? [hasHeight(part.to)] : [];

/** Yields the logs of blocks that no reorganization will replace. */
export const readFinal = (node: NodeAccess, search: Search, { from, to }: BlockRange) =>
  searchLogs(node, search, { from, to, witnessesFor: (part) => heightNearEnd(part, to) });

/**
 * Yields the logs of a range, all from one chain. Pages with blocks that a reorganization may still
 * replace are held back until they are checked, and read again if the check fails.
 */
export async function* readHistory(
  node: NodeAccess,
  search: Search,
  { from, to, height, head, endsAtHead }: Bounds,
  { maxReorgDepth, maxLag }: Tail,
): AsyncGenerator<Omit<LogPage, "shownTo">, void> {
  if (from > to) return;
  const isFinal = height - to >= Math.max(FINAL_DEPTH, maxReorgDepth);
  if (!head || isFinal) return yield* readFinal(node, search, { from, to });
  const settled = Math.min(to, height - maxReorgDepth);
  const base = readHeaderUpTo(node, Math.max(Math.min(from, height - 1), settled, 0), head);
  const [anchor, last] = await Promise.all([
    base,
    to === settled ? base : readHeaderUpTo(node, to, head),
  ]);
  const fresh = maxLag === 0 ? 0 : blocksWithin(INDEX_LAG_MS, anchor, head);
  const late = Math.max(fresh, maxLag ?? NEW_AT_ONCE);
  const lagging = Math.max(CHECKS_AT_ONCE, blocksWithin(BACKEND_LAG_MS, anchor, head));
  const newest = (count: number) => Math.max(settled, height - count) + 1;
  // The test for a strict node costs a call, so it is made only where its verdict can save one.
  const maySpareChecks =
    Math.max(from, newest(lagging)) < Math.min(to, newest(Math.min(late, CHECKS_AT_ONCE)));
  // This runs beside the first ranges. If it fails, so do they.
  const isStrict =
    maxLag === undefined && maySpareChecks && refusesPastHead(node, height).catch(() => false);
  let [next, top] = [from, last];
  let deadline: number | undefined;

  const witnessesFor = (part: BlockRange) =>
    part.to > settled ? [hasBlock(top)] : heightNearEnd(part, to);

  /** Throws if the pages that were yielded may be of another chain than the node has now. */
  async function assertAnchor(): Promise<void> {
    if (next === from || (await readHeader(node, anchor.number)).hash === anchor.hash) return;
    throw new ReorganizationError(settled);
  }

  for (let reading = 1; ; reading++) {
    try {
      const recent: LogPage[] = [];
      for await (const page of searchLogs(node, search, {
        from: next,
        to: top.number,
        witnessesFor,
      })) {
        if (page.to > settled) recent.push(page);
        else {
          next = page.to + 1;
          yield page;
        }
      }
      if (to === settled) return await assertAnchor();
      const filter = search.filter();
      const mayLag = maxLag ?? ((await isStrict) ? 0 : lagging);
      const checked = maxLag ?? Math.min(CHECKS_AT_ONCE, Math.max(late, mayLag));
      const blocks = {
        top,
        height,
        settled,
        firstLagging: newest(mayLag),
        firstChecked: newest(checked),
        firstFresh: newest(fresh),
        firstLate: newest(late),
      };
      const logs = await new RecentLogs(node, filter, recent, blocks).complete();
      // If the top block is still the one that was read with the anchor, no block below it has
      // changed.
      if (reading > 1) await assertAnchor();
      search.learn?.(logs);
      if (search.filter() === filter) return yield { from: next, to: top.number, logs };
    } catch (error) {
      // A missing block may have been taken back, or another backend may have it.
      if (!(error instanceof OtherBranchError)) {
        deadline ??= performance.now() + PATIENCE_MS;
        if (!isNotReady(error) || reading === READINGS || performance.now() > deadline) throw error;
      }
    }
    if (reading === READINGS) {
      throw new UnsteadyChainError(top.number, `the chain changed during ${READINGS} readings`);
    }
    await sleep(25 * 2 ** reading, { signal: node.signal });
    const latest = endsAtHead ? await readHeader(node, "latest") : undefined;
    const isNewEnd = latest && latest.number > settled && latest.number <= to;
    top = isNewEnd ? latest : await readHeader(node, last.number);
  }
}

/** How many blocks are mined in `ms`, by the pace between two headers. */
function blocksWithin(ms: number, older: Head, head: Head): number {
  const blocksPerSecond = (head.number - older.number) / (head.timestamp - older.timestamp);
  // A faster pace is that of a development chain, which mines many blocks in one go.
  if (!(blocksPerSecond <= FASTEST.blocksPerSecond)) return 1;
  return Math.max(1, Math.ceil((blocksPerSecond * ms) / 1000));
}
