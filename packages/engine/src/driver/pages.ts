// The pager: reads the rows of a prepared read in pages, each as large as the node will take.

import type { Answer, PreparedRead, Size } from "../PreparedRead.js";
import { type Answered, type Attempt, type PagedRoute, toAttempt } from "../routes/attempt.js";
import { usualLimits } from "../run/lessons.js";
import type { Run } from "../run/Run.js";
import { diagnose } from "./diagnose.js";
import { findGasCap } from "./gasCap.js";
import { isLower, learnLimits, lowerLimits } from "./limits.js";
import type { PageSize } from "./PageSize.js";

// Pages are planned a little short, since one that overflows needs another request. Rows differ more
// in the size of their replies than in their gas.
const GAS_FILL = 0.95;
const REPLY_FILL = 0.9;

/** A page that is still refused after this many halvings is cut to a quarter each time. */
const MAX_HALVINGS = 3;

/** What came of one page. It has no results if its first row is too much for a page. */
export interface PageRead<Results> extends Partial<Answer<Results>> {
  /** How many rows were answered. */
  readonly count: number;
  /** How many times its work would fit into a page. */
  readonly growth?: number;
}

/**
 * Reads one page from row `from` on, by the best route. If the node refuses it, it is made smaller
 * until it is answered. This gives nothing when only plain calls are left.
 */
export async function readPage<Results>(
  run: Run,
  read: PreparedRead<Results>,
  from: number,
  to: number,
  size: PageSize,
): Promise<PageRead<Results> | undefined> {
  const { block, routes } = run;
  /** Set from this page's first refusal on. Other pages wait for what it finds. */
  let search: { limits: Size; end(): void } | undefined;
  let refusals = 0;
  let hasWaited = false;
  try {
    for (;;) {
      const earlierSearch = run.sizeSearch;
      if (!search) await earlierSearch;
      const route = routes.choose(read);
      if (route === "plain") return undefined;
      const limits = search?.limits ?? run.lessons.limits;
      const attempt = toAttempt(run, route, read, from, Math.min(to, from + size.rows), limits);
      if (attempt.count < 1) return { count: 0 };
      // If more pages must follow, they all have to name one block.
      await (attempt.count < to - from ? block.pin() : block.pinUnlessFirst());

      const ending = await attempt
        .send({ batch: from === 0 && !!run.settings.batchesFirstPage })
        .catch((error) => diagnose(run, route, attempt, error, refusals, hasWaited));
      if (ending.step === "done") {
        routes.answered(route);
        run.refusedRows = 0;
        if (search) learnLimits(run.lessons, limits, ending.used);
        return { ...ending.answer, growth: await learnSize(run, route, attempt, ending, size) };
      }
      if (ending.step === "leave") routes.leave(route, ending.reason, ending.isLasting);
      hasWaited ||= ending.step === "wait";
      // Another page has looked for a size since this one was sent.
      if (ending.step !== "shrink" || (!search && run.sizeSearch !== earlierSearch)) continue;

      if (!search) {
        const begun = { limits, end() {} };
        run.sizeSearch = new Promise((resolve) => {
          begun.end = resolve;
        });
        search = begun;
      }
      const lowered = ending.isForGas ? limits : lowerLimits(limits, ending.limit, attempt.input);
      search.limits = lowered;
      refusals++;
      if (attempt.count > 1) size.refused(attempt.count / (refusals > MAX_HALVINGS ? 4 : 2));
      else if (!read.cutsRows || !isLower(lowered, limits)) {
        // The fault was this row's, so the limits that its neighbours seemed to show do not hold.
        run.lessons.limits = usualLimits();
        size.refusedAlone();
        run.refusedRows++;
        return { count: 0 };
      }
    }
  } finally {
    search?.end();
  }
}

/** Sets the size of the next pages from one that was answered. Gives how often its work would fit. */
async function learnSize(
  run: Run,
  route: PagedRoute,
  attempt: Attempt<unknown>,
  { answer, report, gasShare, replyShare }: Answered<unknown>,
  size: PageSize,
): Promise<number> {
  if (attempt.isUnbounded || answer.count === 0) return 0;
  const isFull = !!answer.isCut || answer.count < attempt.count;
  const lackedGas = report && isFull && gasShare > replyShare;
  const moreGas = lackedGas ? await findGasCap(run, route, report) : 1;
  // A full page has shown how many rows fit, however little gas it seems to have used.
  let nextGasShare = isFull ? Math.max(gasShare, 1) : gasShare;
  if (moreGas > 1) {
    // Unless it was cut inside a row, it has mostly paid for one more, which it then dropped.
    const paidFor = answer.isCut ? answer.count : answer.count + 1;
    nextGasShare = (gasShare * (answer.count / paidFor)) / moreGas;
  }
  const growth = Math.min(GAS_FILL / nextGasShare, REPLY_FILL / replyShare, attempt.growth);
  // Rounded down, since a row that is planned and then does not fit takes a request of its own.
  const rowsInInput = Math.floor(answer.count * attempt.growth);
  size.answered(Math.min(answer.count * growth, rowsInInput), isFull || attempt.growth <= 1);
  return growth;
}

function copyInto<Row>(rows: Row[], from: number, found: readonly Row[]): void {
  for (let i = 0; i < found.length; i++) rows[from + i] = found[i] as Row;
}

/** Reads all rows, several pages at a time. A row that no page could answer stays `undefined`. */
export async function readRows<Row>(
  run: Run,
  read: PreparedRead<readonly (Row | undefined)[]>,
  length: number,
  size: PageSize,
): Promise<(Row | undefined)[]> {
  const rows = new Array<Row | undefined>(length).fill(undefined);

  async function readRange(from: number, to: number): Promise<unknown> {
    if (from >= to) return;
    const endTurn = await run.takeTurn();
    await run.sizeSearch;
    const pageCount = run.refusedRows ? 1 : Math.ceil((to - from) / size.rows);
    const end = from + Math.ceil((to - from) / pageCount);
    const readFirst = async () => {
      if (end - from < length) await run.block.pin();
      return readPage(run, read, from, end, size);
    };
    const goOn = (page?: PageRead<readonly (Row | undefined)[]>) => {
      if (page?.results) copyInto(rows, from, page.results);
      // When single rows keep being refused, ever more of them are left to be asked alone.
      const skipped = 8 ** Math.max(0, run.refusedRows - 1);
      return page && readRange(from + (page.count || skipped), end);
    };
    return Promise.all([readFirst().finally(endTurn).then(goOn), readRange(end, to)]);
  }

  await readRange(0, length);
  return rows;
}
