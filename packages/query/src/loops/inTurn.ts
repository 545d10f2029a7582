// A loop whose rows run in turn, each with the variables that the one before has left.
import type { Assembly } from "@ethin/compress/assembler";
import { put, requireStatus, sendValue } from "../core/sending.js";
import { HALT, TROUBLES } from "../evm/format.js";
import { load, store } from "../evm/runtime.js";
import { type Carried, type Carry, carriedBy } from "./loop.js";
import { Pass } from "./Pass.js";
import { reportState, roleOf } from "./variables.js";

export const IN_TURN: Carry = {
  compile(loop, builder, exit) {
    const carried = carriedBy(loop);
    const [halt, end] = [builder.label(), builder.label()];
    const troublesBefore = builder.allocate();
    const { atOpen, atClose, atHalt } = reportState(loop, builder);

    // One variable's next value may be another variable, so all are read before any is written.
    const commit = (some: readonly Carried[]): Assembly => [
      some.map(({ next }) => builder.push(next)),
      some.map(({ variable }) => store(builder.slotOfValue(variable))).reverse(),
      `@${end} JUMP`,
    ];

    // The client needs a row's variables only if it has to work something out in that row.
    const tellIfTroubled = builder.branch([load(TROUBLES), load(troublesBefore), "XOR"], () =>
      carried.map(({ variable }) => sendValue(builder, variable)),
    );
    const nexts = [...carried.entries()]
      .reverse()
      .map(([i, { variable, next }]) => [
        requireStatus(builder.force(next), halt),
        roleOf(variable).stops &&
          builder.branch(builder.push(next), undefined, () => commit(carried.slice(i))),
      ]);
    const stoppers = carried.filter(({ variable }) => roleOf(variable).stops);
    return {
      atOpen,
      atClose,
      atRowStart: [load(TROUBLES), store(troublesBefore)],
      atRowEnd: [
        [tellIfTroubled, nexts, commit(carried)],
        [`${halt}:`, atHalt, put(builder, HALT), `@${exit} JUMP ${end}:`],
      ],
      goesOn: stoppers.map(({ variable }) => [builder.push(variable), "0 LT AND"]),
    };
  },

  read(span, firsts, reader, round) {
    if (span.isOutermost) round.progress.total -= span.to;
    new Pass(span, firsts, reader).advance(round, span);
  },
};
