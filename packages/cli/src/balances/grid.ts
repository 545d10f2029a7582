// A scan is the call `balanceOf(address)` of tokens for holders. Two things are better read by a
// query: the chain's own coin, and balances of which only those above zero are wanted.
import { erc20Abi } from "@ethin/abi/Standards";
import { callRange } from "../rows/calls.js";
import type { Batches, Grid, GridRead } from "../rows/grid.js";
import type { Range } from "../shard.js";
import { type Holdings, tokenAt } from "./holdings.js";
import { inNodeUnits } from "./native.js";
import { queryRange } from "./queries.js";

export interface BalanceOptions {
  readonly compress: boolean;
  /** Whether the node may leave out the balances that are zero. */
  readonly dropsZeros: boolean;
}

export function balanceGrid(holdings: Holdings, options: BalanceOptions): Grid<bigint> {
  const { tokens, holders } = holdings;
  const filtersOnNode = options.dropsZeros && options.compress;

  async function* read(spec: GridRead<bigint>, range: Range): Batches<bigint> {
    for (const part of splitAtNative(holdings, range)) {
      const query = () => queryRange(spec, holdings, part, options.dropsZeros);
      if (tokenAt(holdings, part.from).isNative) yield* inNodeUnits(spec.reading, holders, query());
      else yield* filtersOnNode ? query() : callRange(spec, part);
    }
  }

  let index = -1;
  let args: readonly unknown[] = [];
  return {
    size: tokens.length * holders.length,
    width: holders.length,
    // A balance does not depend on who asks, so the creation-code route is as good as any.
    options: { deployless: options.compress },
    callAt(row) {
      // Consecutive calls often ask about one holder, and then share its arguments.
      if (row % holders.length !== index) {
        index = row % holders.length;
        args = [holders.at(index)];
      }
      const { address } = tokenAt(holdings, row);
      return { address, abi: erc20Abi, functionName: "balanceOf", args };
    },
    read: filtersOnNode || tokens.some(({ isNative }) => isNative) ? read : undefined,
  };
}

/** Cuts a range where the native coin's rows start and end, since they are read in another way. */
function splitAtNative({ tokens, holders }: Holdings, { from, to }: Range): Range[] {
  const index = tokens.findIndex(({ isNative }) => isNative);
  const cuts = index < 0 ? [] : [index * holders.length, (index + 1) * holders.length];
  const edges = [from, ...cuts.filter((cut) => cut > from && cut < to), to];
  return from < to ? edges.slice(1).map((end, i) => ({ from: edges[i] as number, to: end })) : [];
}
