// Balances through queries, which can read the native coin and drop zeros on the node.
import { erc20Abi } from "@ethin/abi/Standards";
import * as Q from "@ethin/query";
import { mapAhead } from "../ahead.js";
import { callRows } from "../rows/calls.js";
import { type Answer, BATCH_SIZE, type Batches, type GridRead } from "../rows/grid.js";
import { queryOptions } from "../rows/reading.js";
import { isByArgument, type Tile, tilesOf } from "../rows/tiles.js";
import type { Range } from "../shard.js";
import { type Holdings, tokenAt } from "./holdings.js";

/** The next tile is under way while one is written. */
const TILES_IN_FLIGHT = 2;

export async function* queryRange(
  spec: GridRead<bigint>,
  holdings: Holdings,
  range: Range,
  dropsZeros: boolean,
): Batches<bigint> {
  const tiles = mapAhead(tilesOf(range, spec.grid.width), TILES_IN_FLIGHT, async (tile) => ({
    tile,
    answers: await queryTile(spec, holdings, tile, dropsZeros),
  }));
  for await (const { tile, answers } of tiles) {
    for (let at = 0; at === 0 || at < answers.length; at += BATCH_SIZE) {
      const end = answers[at + BATCH_SIZE]?.row ?? tile.to;
      yield { answers: answers.slice(at, at + BATCH_SIZE), end };
    }
  }
}

/** A query gives the items of its lists back as they are, so their places cost no bytes. */
function listsOf(holdings: Holdings, tile: Tile) {
  const tokens = Array.from({ length: tile.targets }, (_, i) => {
    const place = tile.from + i * tile.width;
    return { address: tokenAt(holdings, place).address, place };
  });
  const first = tile.from % holdings.holders.length;
  const holders = Array.from({ length: tile.width }, (_, place) => ({
    address: holdings.holders.at(first + place),
    place,
  }));
  return { tokens, holders };
}

async function queryTile(
  { reading, grid, onRead }: GridRead<bigint>,
  holdings: Holdings,
  tile: Tile,
  dropsZeros: boolean,
) {
  const { tokens, holders } = listsOf(holdings, tile);
  const { isNative } = tokenAt(holdings, tile.from);
  type Item = Q.RowOf<typeof holders>;
  const toRow = (token: Item, holder: Item) => ({
    token: token.place,
    holder: holder.place,
    balance: isNative
      ? Q.nativeBalance(holder.address)
      : Q.orElse(
          Q.read({
            address: token.address,
            abi: erc20Abi,
            functionName: "balanceOf",
            args: [holder.address],
          }),
          null,
        ),
  });
  const all =
    tile.targets === 1 || isByArgument(tile)
      ? Q.flatMap(holders, (holder) => Q.map(tokens, (token) => toRow(token, holder)))
      : Q.flatMap(tokens, (token) => Q.map(holders, (holder) => toRow(token, holder)));
  const wanted = dropsZeros ? Q.filter(all, ({ balance }) => Q.not(Q.eq(balance, 0n))) : all;

  let counted = 0;
  function onProgress({ completed, total }: Q.QueryProgress): void {
    const count = Math.floor(((tile.to - tile.from) * completed) / total);
    onRead(count - counted);
    counted = count;
  }
  const balances: Answer<bigint>[] = [];
  const failed: number[] = [];
  const options = { ...queryOptions(reading), onProgress };
  for await (const { token, holder, balance } of Q.queryStream(reading.provider, wanted, options)) {
    if (balance === null) failed.push(token + holder);
    else balances.push({ row: token + holder, value: balance, error: undefined });
  }

  // A query does not say why a read failed. A multicall does.
  let next = 0;
  for await (const { result, error } of callRows(reading, grid, failed)) {
    const row = failed[next++] as number;
    balances.push({ row, value: result, error: error?.message });
  }
  return balances.sort((a, b) => a.row - b.row);
}
