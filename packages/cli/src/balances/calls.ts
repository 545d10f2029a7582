// Balances through multicalls.
import { erc20Abi } from "@ethin/abi/Standards";
import { multicallStream } from "@ethin/contract";
import type { Range } from "../shard.js";
import { BATCH_SIZE, type Balance, type BalanceBatch, type Grid, tokenAt } from "./grid.js";
import type { ChainReading, GridRead } from "./reading.js";
import { placeOf, type Tile, tilesOf } from "./tiles.js";

/** A balance, why there is none, or nothing yet. */
type FoundBalance = bigint | string | undefined;

/** Calls `balanceOf` for these rows of the grid. */
export function callRows({ provider, options }: ChainReading, grid: Grid, rows: Iterable<number>) {
  const { holders } = grid;
  function* contracts() {
    let index = 0;
    let args = [holders.at(index)] as const;
    for (const row of rows) {
      // Consecutive calls often ask about one holder, and then share its arguments.
      if (row % holders.length !== index) {
        index = row % holders.length;
        args = [holders.at(index)];
      }
      const { address } = tokenAt(grid, row);
      yield { address, abi: erc20Abi, functionName: "balanceOf", args } as const;
    }
  }
  return multicallStream(provider, { ...options, contracts: contracts() });
}

/** Every row of a range of ERC-20 tokens. */
export async function* callRange(
  { reading, grid, onRead }: GridRead,
  range: Range,
): AsyncGenerator<BalanceBatch> {
  const tiles = [...tilesOf(range, grid.holders.length)];
  function* rows() {
    for (const tile of tiles) {
      for (let i = 0; i < tile.to - tile.from; i++) yield tile.from + placeOf(tile, i);
    }
  }
  const upcoming = tiles.values();
  let buffer: TileBuffer | undefined;
  for await (const { result, error } of callRows(reading, grid, rows())) {
    if (!buffer || buffer.isFull) buffer = new TileBuffer(upcoming.next().value as Tile);
    buffer.add(error ? error.message : result);
    onRead(1);
    for (let batch = buffer.take(); batch; batch = buffer.take()) yield batch;
  }
}

/** Takes a tile's answers in the order of reading, and gives them back in the order of rows. */
class TileBuffer {
  readonly #found: FoundBalance[];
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

  add(found: FoundBalance): void {
    this.#found[placeOf(this.tile, this.#arrived++)] = found;
    while (this.#found[this.#ready] !== undefined) this.#ready++;
  }

  /** The next batch, once it is whole. */
  take(): BalanceBatch | undefined {
    const start = this.#taken;
    const end = Math.min(start + BATCH_SIZE, this.#found.length);
    if (start === end || end > this.#ready) return undefined;
    this.#taken = end;
    const { from } = this.tile;
    const balances = this.#found
      .slice(start, end)
      .map((each, i) => toBalance(from + start + i, each));
    return { balances, end: from + end };
  }
}

const toBalance = (row: number, found: FoundBalance): Balance =>
  typeof found === "string"
    ? { row, balance: undefined, error: found }
    : { row, balance: found, error: undefined };
