// A list is the array of what its steps yield. The steps are the ones below, choices and loops.
import { evaluate } from "../core/evaluate.js";
import { ListReader } from "../core/ListReader.js";
import { argOf, make, type Node, type Operation } from "../core/node.js";
import type { Round } from "../core/round.js";
import { ifSuccess, send, sendArgs } from "../core/sending.js";
import { RUNNING, STATUSES } from "../evm/format.js";
import { keepRow, leaveRowToClient, load, store } from "../evm/runtime.js";

export const YIELD: Operation = {
  canFail: false,
  parts: (args) => args,
  send: (node, builder) => [keepRow(), sendArgs(node, builder)],
  step(node, row, reader, round) {
    const value = evaluate(argOf(node, 0), row, round);
    const retry = (later: Round) => reader.step(node, row, later);
    if (reader.accepts(value, retry, round, true)) reader.values.push(value);
  },
};

export const yielding = (value: Node): Node => make(YIELD, [value]);

export const SEQUENCE: Operation = {
  canFail: false,
  parts: (args) => args,
  send: sendArgs,
  step({ args }, row, reader, round) {
    for (const part of args) reader.step(part, row, round);
  },
};

export const isEmpty = ({ op, args }: Node) => op === SEQUENCE && args.length === 0;

export function sequence(steps: readonly Node[]): Node {
  const parts = steps.filter((part) => !isEmpty(part));
  return parts.length === 1 ? (parts[0] as Node) : make(SEQUENCE, parts);
}

export const LIST: Operation = {
  canFail: false,
  isLazy: true,
  runsSteps: true,
  parts: (args) => args,
  send: (node, builder) => ifSuccess(builder, [node]),
  compile: (node, _, builder) => [
    [load(STATUSES), 0, store(STATUSES), send(builder, argOf(node, 0))], // outerStatuses
    // The events of a list that is first needed in an inner row must not be taken back with that row.
    builder.branch(
      [load(RUNNING), builder.numberOf(node.indexes[0]), "EQ"],
      undefined,
      leaveRowToClient,
    ),
    [load(STATUSES), "SWAP1", store(STATUSES), "DUP1 @settle JUMPI POP"],
  ],
  evaluate(node, _, row, round) {
    const reader =
      (row.values.get(node) as ListReader | undefined) ?? new ListReader(argOf(node, 0), row);
    row.values.set(node, reader);
    return reader.advance(round);
  },
};

export const list = (steps: Node): Node => make(LIST, [steps]);
