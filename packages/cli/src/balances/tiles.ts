// Rows are written token by token, but read in tiles. A request that covers several tokens sends
// each holder once for all of them.
import type { Range } from "../shard.js";

/** Consecutive rows that form a rectangle: whole tokens, or some holders of one token. */
export interface Tile extends Range {
  readonly tokens: number;
  readonly holders: number;
}

interface TileSizes {
  /** Tiles start small, so that rows appear soon, and then double. */
  readonly first: number;
  /** A tile waits in memory until it is whole, and is read again after a stop. */
  readonly most: number;
  readonly holders: number;
}

const SIZES: TileSizes = { first: 32_000, most: 256_000, holders: 64_000 };

/** Cuts a range of a grid with `width` holders. */
export function* tilesOf(range: Range, width: number, sizes = SIZES): Generator<Tile> {
  let size = sizes.first;
  for (let from = range.from; from < range.to; size = Math.min(2 * size, sizes.most)) {
    const room = Math.min(size, range.to - from);
    const holders = Math.min(room, width - (from % width), sizes.holders);
    const tokens = holders === width ? Math.floor(room / width) : 1;
    yield { from, to: from + tokens * holders, tokens, holders };
    from += tokens * holders;
  }
}

/** The shorter list goes innermost, since every request repeats it. */
export const isByHolder = ({ tokens, holders }: Tile): boolean => tokens > 1 && holders > tokens;

/** The place in the tile of its `i`th read. */
export const placeOf = (tile: Tile, i: number): number =>
  isByHolder(tile) ? (i % tile.tokens) * tile.holders + Math.floor(i / tile.tokens) : i;
