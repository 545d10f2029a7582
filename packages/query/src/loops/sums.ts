// A loop whose variables are all sums. Each page adds up its own rows, and the client adds up the pages.
import { evaluateAll } from "../core/evaluate.js";
import { typeOf } from "../core/node.js";
import type { Round } from "../core/round.js";
import type { Row } from "../core/rows.js";
import { put, requireStatus } from "../core/sending.js";
import { IN_DOUBT, UNCOUNTED } from "../evm/format.js";
import { store } from "../evm/runtime.js";
import { overflows } from "../operations/comparison.js";
import { type Carry, carriedBy } from "./loop.js";
import { readRows } from "./readRows.js";
import { reportState } from "./variables.js";

export const SUMS: Carry = {
  isParallel: true,
  compile(loop, builder) {
    const [uncounted, end] = [builder.label(), builder.label()];
    const sums = carriedBy(loop).map(({ variable, next }) => {
      const status = requireStatus(builder.force(next), uncounted);
      const [total, term] = [builder.push(variable), builder.push(next)];
      const add = [total, term, "ADD"];
      const doubt = [add, overflows(typeOf(variable), total, term), "SWAP1 POP", IN_DOUBT, "MUL"];
      const commit = [add, store(builder.slotOfValue(variable))];
      return { check: [status, requireStatus(doubt, uncounted)], commit };
    });
    // A row counts in all of the sums, or in none.
    const atRowEnd = [
      [sums.map(({ check }) => check), sums.map(({ commit }) => commit), `@${end} JUMP`],
      [`${uncounted}:`, put(builder, UNCOUNTED), `${end}:`],
    ];
    return { ...reportState(loop, builder), atRowEnd };
  },

  read(span, _, reader, round) {
    const carried = carriedBy(span.loop);
    const terms = carried.map(({ next }) => next);
    const { values } = span.parent;
    for (const { variable } of carried) values.set(variable, 0n);

    function add(amounts: readonly unknown[]): void {
      for (const [i, { variable }] of carried.entries()) {
        values.set(variable, (values.get(variable) as bigint) + BigInt(amounts[i] as bigint));
      }
    }

    function onRow(row: Row, now: Round): void {
      if (row.isCounted || reader.failure) return;
      const amounts = evaluateAll(terms, row, now);
      if (reader.accepts(amounts, (later) => onRow(row, later), now)) add(amounts as unknown[]);
    }

    readRows(span, reader, round, { onPage: ({ state }) => add(state), onRow });
  },
};
