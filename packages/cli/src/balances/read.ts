import type { Range } from "../shard.js";
import { callRange } from "./calls.js";
import { type BalanceBatch, splitAtNative, tokenAt } from "./grid.js";
import { queryRange } from "./queries.js";
import type { GridRead } from "./reading.js";

/** A range of the grid's rows in order, in bounded memory. A row that failed is never skipped. */
export async function* readBalances(spec: GridRead, range: Range): AsyncGenerator<BalanceBatch> {
  const { reading, grid, skipZero } = spec;
  for (const part of splitAtNative(grid, range)) {
    if (tokenAt(grid, part.from).isNative || (skipZero && reading.options.compress)) {
      yield* queryRange(spec, part);
      continue;
    }
    for await (const { balances, end } of callRange(spec, part)) {
      yield {
        balances: skipZero ? balances.filter(({ balance }) => balance !== 0n) : balances,
        end,
      };
    }
  }
}
