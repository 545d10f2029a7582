// A grid's rows at one block after another. The rows of all blocks are counted through.
import { type MulticallResult, multicallHistory } from "@ethin/contract";
import { mapAhead } from "../ahead.js";
import { distinctSteps, type Step, type Timeline } from "../chain/timeline.js";
import type { Range } from "../shard.js";
import { readRange } from "./calls.js";
import type { Answer, Batch, Grid, GridRead } from "./grid.js";

export interface BlockBatch<Value> extends Batch<Value> {
  readonly step: Step;
}

/** Up to this many rows, blocks are read whole and several at a time. */
const SMALL_GRID = 20_000;

const BLOCKS_IN_FLIGHT = 8;

/**
 * Reads at least the rows of `range`. With `isComparing` it reads whole blocks, from the one
 * before the range.
 */
export async function* readBlocks<Value>(
  spec: GridRead<Value>,
  timeline: Timeline,
  range: Range,
  isComparing: boolean,
): AsyncGenerator<BlockBatch<Value>> {
  if (range.from >= range.to) return;
  const { reading, grid } = spec;
  const { size } = grid;
  const indexes = { from: Math.floor(range.from / size), to: Math.ceil(range.to / size) };
  const steps = distinctSteps(timeline, indexes, isComparing);
  const readAt = ({ block }: Step, rows: Range, onRead: (count: number) => void = () => {}) =>
    readRange({ grid, reading: { ...reading, block }, onRead }, rows);
  const whole = { from: 0, to: size };

  if (timeline.length === 1 || size > SMALL_GRID) {
    for await (const step of steps) {
      const start = step.index * size;
      const rows = { from: Math.max(0, range.from - start), to: Math.min(size, range.to - start) };
      const batches = isComparing ? readAt(step, whole) : readAt(step, rows, spec.onRead);
      for await (const batch of batches) yield { ...batch, step };
    }
  } else if (suitsHistory(grid)) {
    yield* readHistory(spec, steps);
  } else {
    yield* mapAhead(steps, BLOCKS_IN_FLIGHT, async (step) => {
      const answers: Answer<Value>[] = [];
      for await (const batch of readAt(step, whole)) answers.push(...batch.answers);
      return { answers, end: size, step };
    });
  }
}

/** A history makes only plain calls, and they see each other's writes. */
const suitsHistory = <Value>({ read, mayWrite, size }: Grid<Value>) =>
  !read && (!mayWrite || size === 1);

/** After the first block, the node returns little more than what differs. */
async function* readHistory<Value>(
  { reading, grid }: GridRead<Value>,
  steps: AsyncIterable<Step>,
): AsyncGenerator<BlockBatch<Value>> {
  const { provider, signal, compress } = reading;
  const drawn: Step[] = [];
  async function* blocks() {
    for await (const step of steps) {
      drawn.push(step);
      yield step.block.number;
    }
  }
  const contracts = Array.from({ length: grid.size }, (_, row) => grid.callAt(row));
  const options = { ...grid.options, signal, compress, contracts, blocks: blocks() };
  for await (const { value: results } of multicallHistory(provider, options)) {
    const answers = (results as MulticallResult<Value>[]).map(({ result, error }, row) => ({
      row,
      value: result,
      error: error?.message,
    }));
    yield { answers, end: grid.size, step: drawn.shift() as Step };
  }
}
