// Cuts work into pages, several in flight, each as large as the pages before it suggest.
import type { Outcome } from "./calls.js";
import { learnLimit, type Size, usualLimits } from "./node.js";
import { type Refusal, TOO_MUCH } from "./routes/attempt.js";
import { MAX_PAGE_SIZE, type Session } from "./session.js";

export interface Page<Result = Outcome> {
  /** One for each item that it got to, and `undefined` for one in doubt. */
  readonly outcomes: readonly (Result | undefined)[];
  /** The number of the block that was read, where that is known. */
  readonly height?: number | undefined;
  readonly size?: Size | undefined;
  /** How many such items a page could hold. */
  readonly capacity?: number | undefined;
}

/** After one item that was too much by itself, pages start again at this size. */
const RESTART_SIZE = 64;

/**
 * Gives a result for each item, and `undefined` for those that have to be asked in another way.
 * `send` gives nothing when the node has no route for pages.
 */
export async function readPages<Item, Result>(
  session: Session,
  items: readonly Item[],
  send: (items: readonly Item[]) => Promise<Page<Result> | Refusal | undefined>,
  sizing: { pageSize: number } = session,
): Promise<(Result | undefined)[]> {
  const results = items.map((): Result | undefined => undefined);

  /** Gives the number of items that are dealt with, or why the page was refused. */
  async function readPage(from: number, to: number, refusal?: Refusal): Promise<number | Refusal> {
    const count = to - from;
    if (count < items.length) await session.pin();
    const { block } = session;
    const page = await send(items.slice(from, to));
    if (!page) return count;
    if (typeof page === "string") {
      if (count > 1) {
        sizing.pageSize = Math.ceil(count / (refusal ? 3 : 2));
        return page;
      }
      // The fault was this item's, so nothing that its neighbours seemed to show holds.
      session.node.limits = usualLimits();
      sizing.pageSize = RESTART_SIZE;
      // When single items keep being refused, ever longer stretches are left to plain calls.
      return 8 ** session.loneRefusals++;
    }

    const { outcomes, size, capacity } = page;
    if (--session.node.pagesLeft === 0) session.node.limits = usualLimits();
    if (size && refusal === TOO_MUCH) learnLimit(session.node, size);
    else if (capacity) {
      // Where nothing tells how much gas is left, a size that had to be cut grows back slowly.
      const most = size?.gas ? MAX_PAGE_SIZE : sizing.pageSize * 1.06;
      sizing.pageSize = Math.ceil(Math.min(capacity, most));
    }
    const isWhole = outcomes.length === count && outcomes.every(Boolean);
    // The first page does not wait for the block to be pinned, since it is often the only one.
    if (!isWhole) await session.pin();
    const isStale = block !== session.block && page.height !== Number(session.block);
    if (isStale && outcomes.some(Boolean)) return 0;
    for (const [i, outcome] of outcomes.entries()) results[from + i] = outcome;
    // A page that cannot hold even its first item leaves that one in doubt.
    return outcomes.length || 1;
  }

  /** `most` bounds the first page, whatever other pages have made of the shared size meanwhile. */
  async function readRange(
    from: number,
    to: number,
    refusal?: Refusal,
    most = Infinity,
  ): Promise<unknown> {
    if (from >= to) return;
    const endTurn = await session.takeTurn();
    const size = Math.min(session.loneRefusals ? 1 : most, sizing.pageSize, session.maxCalls);
    const end = from + Math.ceil((to - from) / Math.ceil((to - from) / size));
    // After a refusal one page goes ahead alone, to find a size for the rest.
    const rest = refusal || session.loneRefusals ? to : end;
    return Promise.all([
      readPage(from, end, refusal)
        .finally(endTurn)
        .then((done) =>
          typeof done === "string"
            ? readRange(from, rest, done, Math.ceil((end - from) / 2))
            : readRange(from + done, rest),
        ),
      readRange(rest, to),
    ]);
  }

  await readRange(0, items.length);
  return results;
}

/** Reads the items that have no result yet, or those of them that are chosen, and fills their places. */
export async function fillIn<Item, Result>(
  results: (Result | undefined)[],
  items: readonly Item[],
  read: (items: readonly Item[]) => Promise<readonly (Result | undefined)[]>,
  isChosen: (item: Item) => boolean = () => true,
): Promise<void> {
  const places = [...items.keys()].filter((i) => !results[i] && isChosen(items[i] as Item));
  const found = await read(places.map((i) => items[i] as Item));
  for (const [i, place] of places.entries()) results[place] = found[i];
}
