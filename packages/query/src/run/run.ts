import type { AnyOutput } from "@ethin/abi";
import { readOutputOption, readSharedOptions } from "@ethin/call";
import { drive, PageSize, type Run, readAggregateOptions, readPage } from "@ethin/engine";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { sleep, throwIfAborted } from "@ethin/utils";
import { inGroups } from "../chain/world.js";
import { ListReader } from "../core/ListReader.js";
import { type Node, reach } from "../core/node.js";
import type { Fetch, Round } from "../core/round.js";
import { DeferredError, rootRow, type Span, WAITING, Wait } from "../core/rows.js";
import { FIRST_PAGE_ROWS } from "../loops/readRows.js";
import { compile, type Ending } from "./compile.js";
import { presentGiven } from "./given.js";
import type { QueryOptions } from "./options.js";
import { plan } from "./plan.js";
import { type CompiledQuery, prepareQuery } from "./prepare.js";

/** Checks the options of a query, and compiles it. */
export function setUp(unplanned: Node, options: QueryOptions<AnyOutput>, ending?: Ending) {
  // A query promises no sender, so it can always be sent as creation code.
  const aggregate = readAggregateOptions({ deployless: true, ...options });
  const settings = { ...readSharedOptions(options), ...aggregate, sender: "any" } as const;
  const decoding = readOutputOption(options);
  const steps = plan(unplanned);
  if (!settings.from) for (const node of reach([steps])) node.op.checkWithoutSender?.(node);
  return { settings, compiled: { steps, program: compile(steps, ending), decoding } };
}

/** Yields what `steps` yield, some at a time. */
export function runSteps(provider: Eip1193Provider, steps: Node, options: QueryOptions<AnyOutput>) {
  const { settings, compiled } = setUp(steps, options);
  return drive(provider, settings, (run) => runRounds(run, compiled, options.onProgress));
}

/** Gives each read that a round has found missing its value or its `DeferredError`. */
async function readLevel(run: Run, { reads, decoding }: Round): Promise<void> {
  const values = await inGroups(
    reads,
    ({ node }) => node.op.fetch as Fetch,
    (group, fetch) => fetch(run, group, decoding),
  );
  for (const [i, { node, row }] of reads.entries()) row.values.set(node, values[i]);
}

/** Each round walks as far as what is known allows, and then asks for all that it found missing. */
export async function* runRounds(
  run: Run,
  compiled: CompiledQuery,
  onProgress?: QueryOptions["onProgress"],
): AsyncGenerator<unknown[]> {
  const { routes, settings } = run;
  const { steps, program, decoding } = compiled;
  const root = rootRow();
  const whole = prepareQuery(compiled, root);
  const hasReads = reach([steps]).some(({ op }) => op.fetch);
  const pageSizes = new Map<Node, PageSize>();

  /** Reads one page of a loop's rows, or without a span as much of the whole query as fits. */
  async function readSpan(span?: Span): Promise<void> {
    const size = (span && pageSizes.get(span.loop)) ?? new PageSize(span ? FIRST_PAGE_ROWS : 1);
    if (span) pageSizes.set(span.loop, size);
    const read = span ? prepareQuery(compiled, root, span) : whole;
    const page = await readPage(run, read, span?.from ?? 0, span?.to ?? 1, size);
    // If not even one row fits, another page would do no better.
    if (span && page?.count === 0) span.isPaged = false;
    // The other loops had only a part of the page, which says less than a page of their own.
    for (const { loop, from, end } of page?.results ?? []) {
      const rows = Math.ceil((end - from) * (page?.growth ?? 0));
      if (rows > 0 && !pageSizes.has(loop)) pageSizes.set(loop, new PageSize(rows));
    }
  }

  if (hasReads) await readSpan();
  const reader = new ListReader(steps, root);
  const progress = { completed: 0, total: 0 };
  const shared = { entries: program.entries, pageSizes, progress, decoding };
  for (let reported = 0; ; reported = progress.completed) {
    throwIfAborted(settings.signal);
    const maxPages = hasReads && routes.choose(whole) !== "plain" ? settings.concurrency : 0;
    const round: Round = { ...shared, reads: [], pages: [], maxPages, wait: new Wait(), held: 0 };
    const state = reader.advance(round);
    const isOver = state !== WAITING;
    const needsNode = !isOver && round.reads.length + round.pages.length > 0;
    if (needsNode) await run.block.pin();
    // A long computation on the client lets timers, and so an abort, have their turn.
    const answered = needsNode
      ? Promise.all([readLevel(run, round), ...round.pages.map(readSpan)])
      : Promise.resolve(!isOver && sleep(0));
    // A failure is thrown after the rows before it, which the caller takes while the node works.
    answered.catch(() => {});
    // Only the first page's rows wait: the answers to come prove its block.
    if (run.block.awaitsReport) await answered;
    if (progress.completed > reported) onProgress?.({ ...progress });
    if (isOver || reader.values.length > 0) {
      // Level by level, the reads go through Multicall3 if they can.
      if (hasReads) routes.report({ ...whole, toCalls: settings.maxGasPerCall === Infinity });
      yield presentGiven(reader.values.splice(0), decoding);
    }
    if (state instanceof DeferredError) throw state.toError();
    if (isOver) return;
    await answered;
  }
}
