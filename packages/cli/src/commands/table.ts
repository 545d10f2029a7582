// What `scan` and `call` share: from a table's rows, over its blocks, to the output and the summary.
import type { TableArguments } from "../arguments.js";
import { showTime } from "../chain/block.js";
import { type Connection, describeTraffic } from "../chain/connect.js";
import {
  type BlockSelection,
  createTimeline,
  needsRange,
  parseBlocks,
  type Timeline,
} from "../chain/timeline.js";
import { InputError } from "../errors.js";
import { splitSheet } from "../input/file.js";
import { checkTarget } from "../output/folder.js";
import { createFormat } from "../output/format.js";
import { readBlocks } from "../rows/blocks.js";
import { trackChanges } from "../rows/changes.js";
import type { Answer } from "../rows/grid.js";
import type { ChainReading } from "../rows/reading.js";
import type { Table } from "../rows/table.js";
import { parseShard, type Range, rangeOf, type Shard } from "../shard.js";
import type { CommandContext } from "../terminal.js";
import { measureProgress, plural } from "../words.js";
import { type CommandJob, type JobSpec, runJob } from "./job.js";

/** The flags that choose rows and blocks, checked before any list is read. */
export interface TablePlan {
  readonly args: TableArguments;
  readonly blocks: BlockSelection;
  readonly shard: Shard;
}

export interface TableSpec<Value, Saved> extends TablePlan {
  /** Whatever decides the rows of one block. */
  readonly inputs: JobSpec["inputs"];
  createTable(reading: ChainReading): Promise<Table<Value, Saved>>;
}

/** How far a table is. Rows are counted through all its blocks. */
interface TablePlace<Saved> {
  readonly row: number;
  readonly tally: Saved;
  /** The rows of steps that fell on the same block as the step before. */
  readonly passed?: number;
}

const TIME_COLUMNS = [{ name: "block" }, { name: "time" }];

/** `files` are the paths of the lists. */
export function planTable(args: TableArguments, files: readonly string[]): TablePlan {
  const blocks = parseBlocks(args.block ?? "latest", args.every);
  if (args.changes && !blocks.range) throw needsRange("--changes");
  const shard = parseShard(args.shard);
  if (args.shard !== undefined && typeof blocks.last === "string") {
    throw new InputError("--shard needs --block with a number or a time, so that all parts agree.");
  }
  const paths = files.map((path) => splitSheet(path).file);
  if (args.out !== undefined) checkTarget(args.out, paths);
  return { args, blocks, shard };
}

/** Reads and writes a table, and gives the exit code. */
export function runTable<Value, Saved>(
  context: CommandContext,
  connection: Connection,
  spec: TableSpec<Value, Saved>,
): Promise<number> {
  const { note } = context;
  const { args, blocks, shard } = spec;
  const isShard = args.shard !== undefined;
  const overTime = blocks.range ? [JSON.stringify([blocks.range, shard, args.changes])] : [];
  const inputs = [...spec.inputs, ...overTime];
  const jobSpec = { args, block: blocks.last, isRange: !!blocks.range, isShard, inputs };

  return runJob(context, connection, jobSpec, async (job: CommandJob<TablePlace<Saved>>) => {
    const { block } = job.reading;
    const timeline = await createTimeline(connection, blocks, block);
    const table = await spec.createTable(job.reading);
    const total = timeline.length * table.grid.size;
    if (!Number.isSafeInteger(total)) throw new InputError("These are too many rows to count.");
    const range = rangeOf(shard, total);
    const { summary, passed } = await writeRows(context, job, { ...spec, table, timeline, range });

    const rows = range.to - range.from - passed;
    const failed = summary.failures();
    if (!blocks.range && summary.describe) for (const line of summary.describe(range)) note(line);
    else if (failed > 0) note(`${plural(failed, table.noun)} failed. The error column says why.`);
    if (passed > 0) note("Some steps fall on the same block as the one before. It is read once.");
    note(describeTraffic(connection.traffic));
    const place = blocks.range
      ? `in ${plural(timeline.length, "step")} up to block ${block.number}`
      : `at block ${block.number}`;
    const part = isShard ? `, as part ${shard.part} of ${shard.parts}` : "";
    note(`Read ${rows - failed} of ${rows} ${table.noun}s ${place}${part}.`);
    // With more shards than rows, some have nothing to read.
    return rows > failed || rows === 0 ? 0 : 1;
  });
}

interface Work<Value, Saved> extends TablePlan {
  readonly table: Table<Value, Saved>;
  readonly timeline: Timeline;
  readonly range: Range;
}

async function writeRows<Value, Saved>(
  { showProgress }: CommandContext,
  { reading, output, isJson, finish }: CommandJob<TablePlace<Saved>>,
  { args, blocks, table, timeline, range }: Work<Value, Saved>,
) {
  const { grid } = table;
  const { resumed } = output;
  const columns = blocks.range ? [...TIME_COLUMNS, ...table.columns] : table.columns;
  const format = createFormat(columns, isJson, resumed?.hasRows);
  const summary = table.summarize(resumed?.state.tally);
  const compare = args.changes ? trackChanges() : () => "first";
  let row = resumed?.state.row ?? range.from;
  let passed = resumed?.state.passed ?? 0;
  let arrived = row;
  const getDone = () => Math.max(row, arrived) - range.from;
  showProgress(measureProgress(table.noun, range.to - range.from, getDone));

  const spec = { reading, grid, onRead: (count: number) => (arrived += count) };
  const batches = readBlocks(spec, timeline, { from: row, to: range.to }, !!args.changes);
  for await (const { step, answers, end } of batches) {
    const start = step.index * grid.size;
    const time = blocks.range && [step.block.number, showTime(step.block.time)];
    const due: Answer<Value>[] = [];
    let text = "";
    for (const answer of answers) {
      // Rows outside the range are read only to be compared with.
      const change = compare(answer);
      if (start + answer.row < row || start + answer.row >= range.to) continue;
      due.push(answer);
      if (change === "same" || (change === "first" && table.isLeftOut?.(answer))) continue;
      const cells = table.cellsOf(answer);
      text += format.row(time ? [...time, ...cells] : cells);
    }
    summary.add(due);
    passed += Math.max(0, start - row);
    row = Math.max(row, Math.min(start + end, range.to));
    await output.write(text, () => ({ row, passed, tally: summary.save() }));
  }
  await finish(format.end());
  return { summary, passed: passed + range.to - row };
}
