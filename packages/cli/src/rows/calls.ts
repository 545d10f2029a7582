// A grid's rows at one block, through multicalls.
import { type MulticallResult, multicallApart, multicallStream } from "@ethin/contract";
import type { Range } from "../shard.js";
import {
  type Answer,
  BATCH_SIZE,
  type Batch,
  type Batches,
  type Grid,
  type GridRead,
} from "./grid.js";
import { type ChainReading, multicallOptions } from "./reading.js";
import { placeOf, type Tile, tilesOf } from "./tiles.js";

/** A range of the grid's rows in order, in bounded memory. A row that failed is never left out. */
export const readRange = <Value>(spec: GridRead<Value>, range: Range): Batches<Value> =>
  (spec.grid.read ?? callRange)(spec, range);

/** Makes the calls of these rows. */
export function callRows<Value>(reading: ChainReading, grid: Grid<Value>, rows: Iterable<number>) {
  function* contracts() {
    for (const row of rows) yield grid.callAt(row);
  }
  const options = { ...multicallOptions(reading), ...grid.options, contracts: contracts() };
  const stream = grid.mayWrite ? multicallApart : multicallStream;
  return stream(reading.provider, options) as AsyncGenerator<MulticallResult<Value>>;
}

/** Every row of a range. */
export async function* callRange<Value>(
  { reading, grid, onRead }: GridRead<Value>,
  range: Range,
): Batches<Value> {
  function* rows() {
    for (const tile of tilesOf(range, grid.width)) {
      for (let i = 0; i < tile.to - tile.from; i++) yield tile.from + placeOf(tile, i);
    }
  }
  const upcoming = tilesOf(range, grid.width);
  let buffer: TileBuffer<Value> | undefined;
  for await (const { result, error } of callRows(reading, grid, rows())) {
    if (!buffer || buffer.isFull) buffer = new TileBuffer(upcoming.next().value as Tile);
    buffer.add(error ? new Failure(error.message) : result);
    onRead(1);
    for (let batch = buffer.take(); batch; batch = buffer.take()) yield batch;
  }
}

/** All that is kept of an error while its row waits. */
class Failure {
  constructor(readonly message: string) {}
}

/** Takes a tile's answers in the order of reading, and gives them back in the order of rows. */
class TileBuffer<Value> {
  readonly #found: (Value | Failure | undefined)[];
  #arrived = 0;
  /** Rows before this place have all arrived. */
  #ready = 0;
  #taken = 0;

  constructor(readonly tile: Tile) {
    this.#found = new Array(tile.to - tile.from);
  }

  get isFull(): boolean {
    return this.#ready === this.#found.length;
  }

  add(found: Value | Failure): void {
    this.#found[placeOf(this.tile, this.#arrived++)] = found;
    while (this.#found[this.#ready] !== undefined) this.#ready++;
  }

  /** The next batch, once it is whole. */
  take(): Batch<Value> | undefined {
    const start = this.#taken;
    const end = Math.min(start + BATCH_SIZE, this.#found.length);
    if (start === end || end > this.#ready) return undefined;
    this.#taken = end;
    const { from } = this.tile;
    const answers = this.#found.slice(start, end).map((found, i): Answer<Value> => {
      const row = from + start + i;
      return found instanceof Failure
        ? { row, value: undefined, error: found.message }
        : { row, value: found, error: undefined };
    });
    this.#found.fill(undefined, start, end);
    return { answers, end: from + end };
  }
}
