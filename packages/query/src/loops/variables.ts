// The variables that a loop carries from row to row, and their values after its last row.
import type { Layout } from "@ethin/abi/Layout";
import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { evaluate } from "../core/evaluate.js";
import { argOf, type Index, make, type Node, type Operation, typeOf } from "../core/node.js";
import type { OpenLoop, Receiver } from "../core/ReplyReader.js";
import { isUnusable, WAITING } from "../core/rows.js";
import { put, readValue, shorten } from "../core/sending.js";
import { WORD_EVENT_SIZE } from "../evm/format.js";
import { load, store } from "../evm/runtime.js";
import { list } from "../operations/steps.js";
import { type Carried, carriedBy } from "./loop.js";

export interface Role {
  /** True when the loop ends once it is 0. The variables before it then keep their values. */
  readonly stops?: boolean;
  /** True when it says how many more rows can be wanted. */
  readonly countsDown?: boolean;
}

const VARIABLE: Operation<Role> = {
  canFail: false,
  isFromChain: true,
  push: (node, builder) => load(builder.slotOfValue(node)),
  // A row is given its variables. One that has been started ahead of its turn has none yet.
  evaluate: () => WAITING,
};

export const newVariable = (index: Index, layout: Layout, role: Role = {}): Node =>
  make(VARIABLE, [index], layout, { ...role });

export const roleOf = (variable: Node) => variable.data as Role;

const variableOf = (final: Node<number>) =>
  (carriedBy(argOf(final, 0))[final.data] as Carried).variable;

/** A variable's last value. Its arguments are the loop, and the list that runs it. */
const FINAL: Operation<number> = {
  canFail: false,
  isLazy: true,
  compile: (node, _, builder) => [builder.demand(argOf(node, 1)), builder.push(variableOf(node))],
  evaluate(node, _, row, round) {
    const rows = evaluate(argOf(node, 1), row, round);
    return isUnusable(rows) ? rows : row.values.get(variableOf(node));
  },
};

/** The last value of each variable of a loop that yields nothing. */
export function finalsOf(loop: Node): Node[] {
  const running = list(loop);
  return carriedBy(loop).map(({ variable }, i) => make(FINAL, [loop, running], variable.layout, i));
}

/** The code that tells the client a loop's state: when the loop ends, and when a page stops inside it. */
export function reportState(loop: Node, builder: Builder) {
  const isOpen = builder.allocate();
  const carried = carriedBy(loop);

  function tell(): Assembly {
    const events = carried.map(({ variable }, i) => {
      const layout = typeOf(variable);
      const receive: Receiver = (bytes, { open, decoding }) => {
        const { state } = open.find((frame) => frame.loop === loop) as OpenLoop;
        state[i] = readValue(layout, bytes, decoding);
      };
      const header = builder.headerFor(`${builder.numberOf(loop)} ${i}`, receive);
      return put(builder, header, [builder.push(variable), shorten(layout)]);
    });
    return [events, 0, store(isOpen), "JUMP"];
  }

  const routine = builder.routine(`state of ${builder.numberOf(loop)}`, tell);
  builder.overhang += WORD_EVENT_SIZE * carried.length;
  builder.atStop.push(builder.branch(load(isOpen), () => builder.call(routine)));
  return {
    atOpen: [1, store(isOpen)],
    atClose: builder.call(routine),
    atHalt: builder.call(routine),
  };
}
