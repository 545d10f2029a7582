import type { AnyOutput } from "@ethin/abi";
import type { Decoding } from "@ethin/abi/internal/decoding";
import { readOutputOption, readSharedOptions } from "@ethin/call";
import { drive, PageSize, type Run, readAggregateOptions, readPage } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { throwIfAborted } from "@ethin/utils";
import { compile, type Program } from "../evm/compile.js";
import type { Loop, Node } from "../graph/node.js";
import { plan } from "../graph/plan.js";
import { presentGiven } from "./given.js";
import { readLevel } from "./levels.js";
import type { QueryOptions } from "./options.js";
import { prepareQuery } from "./prepare.js";
import type { Round } from "./round.js";
import { DeferredError, type Row, rootRow, type Span, WAITING } from "./rows.js";
import { FIRST_PAGE_ROWS, Walk } from "./Walk.js";

const readsChain = ({ op }: Node) => op === "read" || op === "account";

/** Yields what `steps` yield, some at a time. */
export function runSteps(
  provider: Eip1193Provider,
  unplanned: Node,
  options: QueryOptions<AnyOutput>,
) {
  // A query promises no sender, so it can always be sent as creation code.
  const aggregate = readAggregateOptions({ deployless: true, ...options });
  const settings = { ...readSharedOptions(options), ...aggregate, sender: "any" } as const;
  const decoding = readOutputOption(options);
  const steps = plan(unplanned);
  const program = compile(steps);
  return drive(provider, settings, (run) =>
    runRounds(run, steps, program, decoding, options.onProgress),
  );
}

/** Each round walks as far as what is known allows, and then asks for all that it found missing. */
async function* runRounds(
  run: Run,
  steps: Node,
  program: Program,
  decoding: Decoding,
  onProgress: QueryOptions["onProgress"],
): AsyncGenerator<unknown[]> {
  const { routes, settings } = run;
  const root = rootRow();
  const whole = prepareQuery(program, decoding, root);
  const hasReads = [...program.slots.keys()].some(readsChain);
  const pageSizes = new Map<Loop, PageSize>();

  async function readSpan(parent: Row, span?: Span): Promise<void> {
    const size = (span && pageSizes.get(span.loop)) ?? new PageSize(span ? FIRST_PAGE_ROWS : 1);
    if (span) pageSizes.set(span.loop, size);
    const read = span ? prepareQuery(program, decoding, parent, span) : whole;
    const page = await readPage(run, read, span?.from ?? 0, span?.to ?? 1, size);
    // If not even one row fits, another page would do no better.
    if (span && page?.count === 0) span.isPaged = false;
    // The other loops had only a part of the page, which says less than a page of their own.
    for (const { loop, from, end } of page?.results ?? []) {
      const rows = Math.ceil((end - from) * (page?.growth ?? 0));
      if (rows > 0 && !pageSizes.has(loop)) pageSizes.set(loop, new PageSize(rows));
    }
  }

  if (hasReads) await readSpan(root);
  const walk = new Walk(steps, root);
  const progress = { completed: 0, total: 0 };
  for (let reported = 0; ; reported = progress.completed) {
    throwIfAborted(settings.signal);
    const maxPages = hasReads && routes.choose(whole) !== "plain" ? settings.concurrency : 0;
    const round: Round = { reads: [], pages: [], maxPages, pageSizes, progress, held: 0 };
    const state = walk.advance(round);
    const isOver = state !== WAITING;
    if (!isOver && hasReads) await run.block.pin();
    const answered = Promise.all([
      round.reads.length > 0 && readLevel(run, round.reads, decoding),
      ...round.pages.map((span) => readSpan(span.parent, span)),
    ]);
    // A failure is thrown after the rows before it, which the caller takes while the node works.
    answered.catch(() => {});
    // Only the first page's rows wait: the answers to come prove its block.
    if (run.block.awaitsReport) await answered;
    if (progress.completed > reported) onProgress?.({ ...progress });
    if (isOver || walk.values.length > 0) {
      // Level by level, the reads go through Multicall3 if they can.
      if (hasReads) routes.report({ ...whole, toCalls: settings.maxGasPerCall === Infinity });
      yield presentGiven(walk.values.splice(0), decoding);
    }
    if (state instanceof DeferredError) throw state.toError();
    if (isOver) return;
    await answered;
  }
}
