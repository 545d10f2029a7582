import { sleep } from "@ethin/utils";
import { ReorganizationError } from "../errors.js";
import { isNotReady, type LogPage, type NodeAccess, readHeader } from "../node.js";
import { type Scan, scan } from "../scan.js";
import type { Bounds } from "./bounds.js";
import { completeRecent, usualLag } from "./recent.js";

/** How the newest blocks are treated. */
export interface Tail {
  readonly maxReorgDepth: number;
  readonly maxLag: number | undefined;
}

/** A range that ends this far below the head is final, so no header is read for it. */
const FINAL_DEPTH = 1024;

/** How often the newest blocks are read again, if the chain keeps changing, before we give up. */
const READINGS = 6;

/** How long after a block first went missing a new reading may begin. */
const PATIENCE_MS = 3000;

/**
 * Yields the logs of a range, all from one chain. Pages with blocks that a reorganization may still
 * replace are held back until they are checked, and read again if the check fails.
 */
export async function* readHistory(
  node: NodeAccess,
  options: Scan,
  { from, to, height, head, endsAtHead }: Bounds,
  { maxReorgDepth, maxLag }: Tail,
): AsyncGenerator<LogPage, void> {
  if (from > to) return;
  const isFinal = height - to >= Math.max(FINAL_DEPTH, maxReorgDepth);
  if (!head || isFinal) return yield* scan(node, options, { from, to, settled: to });
  const settled = Math.min(to, height - maxReorgDepth);
  const headerAt = async (block: number) => (block === height ? head : readHeader(node, block));
  const base = headerAt(Math.max(from, settled));
  let [anchor, top] = await Promise.all([base, to === settled ? base : headerAt(to)]);
  const trusted = Math.max(settled, height - (maxLag ?? usualLag(anchor, head)));
  let next = from;
  let deadline: number | undefined;

  /** Throws if the pages that were yielded may be of another chain than the node has now. */
  async function assertAnchor(): Promise<void> {
    if (next === from || (await readHeader(node, settled)).hash === anchor.hash) return;
    throw new ReorganizationError(settled);
  }

  for (let reading = 1; ; reading++) {
    try {
      const recent: LogPage[] = [];
      for await (const page of scan(node, options, { from: next, to: top.number, settled })) {
        if (page.to > settled) recent.push(page);
        else {
          next = page.to + 1;
          yield page;
        }
      }
      if (to === settled) return await assertAnchor();
      const logs = await completeRecent(node, options.filter, recent, { top, trusted, settled });
      // If the top block is still the one that was read with the anchor, no block below it has
      // changed.
      if (logs && reading > 1) await assertAnchor();
      if (logs) return yield { from: next, to: top.number, logs };
    } catch (error) {
      // A missing block may have been taken back, or another backend may have it.
      deadline ??= performance.now() + PATIENCE_MS;
      if (!isNotReady(error) || reading === READINGS || performance.now() > deadline) throw error;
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
