import { sleep } from "@ethin/utils";
import { ReorganizationError } from "../errors.js";
import { isNotReady, type Node, type Page, readHeader } from "../node.js";
import { type Scan, scan } from "../scan.js";
import { blockOf } from "../tidy.js";
import type { Bounds } from "./bounds.js";
import { completeRecent, usualLag } from "./recent.js";

/** How the newest blocks are treated. */
export interface Tail {
  readonly maxReorgDepth: number;
  readonly maxLag: number | undefined;
  /** Whether the range ends at the head, and so ends earlier if the chain gets shorter. */
  readonly endsAtHead: boolean;
}

/** How often the newest blocks are read before the chain is given up as too restless. */
const READINGS = 6;

const slice = (page: Page, from: number, to: number): Page => ({
  ...page,
  from,
  to,
  logs: page.logs.filter((log) => blockOf(log) >= from && blockOf(log) <= to),
});

/**
 * Yields the logs of a range, all from one chain. Those of the blocks that a reorganization may still
 * replace are held back until they are checked, and read again if the chain has changed.
 */
export async function* readHistory(
  node: Node,
  options: Scan,
  { from, to, height, head }: Bounds,
  { maxReorgDepth, maxLag, endsAtHead }: Tail,
): AsyncGenerator<Page, void> {
  if (from > to) return;
  if (!head) return yield* scan(node, options, { from, to, settled: to });
  const settled = Math.min(to, height - maxReorgDepth);
  const headerAt = async (block: number) => (block === height ? head : readHeader(node, block));
  const base = headerAt(Math.max(from, settled));
  let [anchor, top] = await Promise.all([base, to === settled ? base : headerAt(to)]);
  const trusted = height - (maxLag ?? usualLag(anchor, head));

  async function assertAnchor(): Promise<void> {
    if (from > settled || (await readHeader(node, settled)).hash === anchor.hash) return;
    throw new ReorganizationError(settled);
  }

  let next = from;
  let hasWaited = false;
  for (let reading = 1; ; reading++) {
    try {
      const recent: Page[] = [];
      for await (const page of scan(node, options, { from: next, to: top.number, settled })) {
        if (page.from <= settled) {
          next = Math.min(page.to, settled) + 1;
          yield slice(page, page.from, next - 1);
        }
        if (page.to > settled) recent.push(slice(page, Math.max(page.from, next), page.to));
      }
      if (to === settled) return await assertAnchor();
      const logs = await completeRecent(node, options.filter, recent, top, trusted);
      // While the top is the one that was read with the anchor, so is everything below it.
      if (logs && reading > 1) await assertAnchor();
      if (logs) return yield { from: next, to: top.number, logs };
    } catch (error) {
      // A block that has gone missing may have been taken back, which one more reading shows.
      if (!isNotReady(error) || hasWaited) throw error;
      hasWaited = true;
    }
    if (reading === READINGS) {
      throw new ReorganizationError(top.number, `the chain changed during ${READINGS} readings`);
    }
    await sleep(25 * 2 ** reading, { signal: node.signal });
    const latest = endsAtHead ? await readHeader(node, "latest") : undefined;
    const isNewEnd = latest && latest.number > settled && latest.number <= to;
    top = isNewEnd ? latest : await readHeader(node, to);
  }
}
