// Balances through queries, which can read the native coin and drop zeros on the node.
import { erc20Abi } from "@ethin/abi/Standards";
import * as Q from "@ethin/query";
import type { Range } from "../shard.js";
import { callRows } from "./calls.js";
import { BATCH_SIZE, type Balance, type BalanceBatch, type Grid, tokenAt } from "./grid.js";
import type { GridRead } from "./reading.js";
import { isByHolder, type Tile, tilesOf } from "./tiles.js";

/** The next tile is under way while one is written. */
const TILES_IN_FLIGHT = 2;

export async function* queryRange(spec: GridRead, range: Range): AsyncGenerator<BalanceBatch> {
  const running: { tile: Tile; rows: Promise<Balance[]> }[] = [];
  async function* handOn(): AsyncGenerator<BalanceBatch> {
    const { tile, rows } = running.shift() as (typeof running)[number];
    const balances = await rows;
    for (let at = 0; at === 0 || at < balances.length; at += BATCH_SIZE) {
      const end = balances[at + BATCH_SIZE]?.row ?? tile.to;
      yield { balances: balances.slice(at, at + BATCH_SIZE), end };
    }
  }
  for (const tile of tilesOf(range, spec.grid.holders.length)) {
    const rows = queryTile(spec, tile);
    // Its failure is reported in its turn.
    rows.catch(() => {});
    if (running.push({ tile, rows }) === TILES_IN_FLIGHT) yield* handOn();
  }
  while (running.length > 0) yield* handOn();
}

/** A query gives the items of its lists back as they are, so their places cost no bytes. */
function listsOf(grid: Grid, tile: Tile) {
  const tokens = Array.from({ length: tile.tokens }, (_, i) => {
    const place = tile.from + i * tile.holders;
    return { address: tokenAt(grid, place).address, place };
  });
  const first = tile.from % grid.holders.length;
  const holders = Array.from({ length: tile.holders }, (_, place) => ({
    address: grid.holders.at(first + place),
    place,
  }));
  return { tokens, holders };
}

async function queryTile({ reading, grid, skipZero, onRead }: GridRead, tile: Tile) {
  const { tokens, holders } = listsOf(grid, tile);
  const { isNative } = tokenAt(grid, tile.from);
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
    tile.tokens === 1 || isByHolder(tile)
      ? Q.flatMap(holders, (holder) => Q.map(tokens, (token) => toRow(token, holder)))
      : Q.flatMap(tokens, (token) => Q.map(holders, (holder) => toRow(token, holder)));
  const wanted = skipZero ? Q.filter(all, ({ balance }) => Q.not(Q.eq(balance, 0n))) : all;

  let counted = 0;
  function onProgress({ completed, total }: Q.QueryProgress): void {
    const count = Math.floor(((tile.to - tile.from) * completed) / total);
    onRead(count - counted);
    counted = count;
  }
  const balances: Balance[] = [];
  const failed: number[] = [];
  const options = { ...reading.queryOptions, onProgress };
  for await (const { token, holder, balance } of Q.queryStream(reading.provider, wanted, options)) {
    if (balance === null) failed.push(token + holder);
    else balances.push({ row: token + holder, balance, error: undefined });
  }

  // A query does not say why a read failed. A multicall does.
  let next = 0;
  for await (const { result, error } of callRows(reading, grid, failed)) {
    const row = failed[next++] as number;
    if (result !== 0n) balances.push({ row, balance: result, error: error?.message });
  }
  return balances.sort((a, b) => a.row - b.row);
}
