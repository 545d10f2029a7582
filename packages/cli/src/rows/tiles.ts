// Rows are written target by target, but read in tiles. A request that covers several targets sends
// each list of arguments once for all of them.
import type { Range } from "../shard.js";

/** Consecutive rows that form a rectangle: whole targets, or some rows of one target. */
export interface Tile extends Range {
  readonly targets: number;
  /** The rows of each target. */
  readonly width: number;
}

interface TileSizes {
  /** Tiles start small, so that rows appear soon, and then double. */
  readonly first: number;
  /** A tile waits in memory until it is whole, and is read again after a stop. */
  readonly most: number;
  readonly width: number;
}

const SIZES: TileSizes = { first: 32_000, most: 256_000, width: 64_000 };

/** Cuts a range of a grid that has `gridWidth` rows for each target. */
export function* tilesOf(range: Range, gridWidth: number, sizes = SIZES): Generator<Tile> {
  let size = sizes.first;
  for (let from = range.from; from < range.to; size = Math.min(2 * size, sizes.most)) {
    const room = Math.min(size, range.to - from);
    const width = Math.min(room, gridWidth - (from % gridWidth), sizes.width);
    const targets = width === gridWidth ? Math.floor(room / gridWidth) : 1;
    yield { from, to: from + targets * width, targets, width };
    from += targets * width;
  }
}

/** The shorter list goes innermost, since every request repeats it. */
export const isByArgument = ({ targets, width }: Tile): boolean => targets > 1 && width > targets;

/** The place in the tile of its `i`th read. */
export const placeOf = (tile: Tile, i: number): number =>
  isByArgument(tile) ? (i % tile.targets) * tile.width + Math.floor(i / tile.targets) : i;
