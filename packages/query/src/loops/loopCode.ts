import type { Assembly } from "@ethin/compress/assembler";
import type { Builder } from "../core/Builder.js";
import { MAX_LENGTH, type Node } from "../core/node.js";
import { type Receiver, toNumber } from "../core/ReplyReader.js";
import { ifSuccess, put, receiveValue, requireStatus, send } from "../core/sending.js";
import {
  BASE,
  CLOSE,
  EMPTY,
  IN_DOUBT,
  KEPT,
  NEW_ROW,
  OUT,
  RUNNING,
  STARTS_ROW,
} from "../evm/format.js";
import { checkGas, increment, load, store } from "../evm/runtime.js";
import { checkRoom } from "../evm/writing.js";
import { carriedBy, countOf, indexOf, type Loop, stepsOf } from "./loop.js";

/** The most bytes that a loop writes without a look at the limit: to open, skip, mark and close. */
const MARKS_SIZE = 16;

const receiveSkip: Receiver = (bytes, { innermost }) => {
  innermost.end += toNumber(bytes);
};

/** Announces the current row, if no event has. */
export const announceRow = (builder: Builder): Assembly =>
  builder.branch(load(NEW_ROW), () => put(builder, EMPTY));

/** The routine that sends a loop's rows, from the index in its slot up to the end in the loop's. */
function loopRoutine(loop: Loop, builder: Builder): string {
  const [count, index] = [countOf(loop), indexOf(loop)];
  const keptBefore = builder.slotOf(loop, "kept");
  const scope: { index: typeof index; keptBefore: number; main?: Node } = { index, keptBefore };

  const receiveOpen: Receiver = (bytes, reader) => {
    const frame = reader.openLoop(loop, index, scope.main && receiveValue(scope.main));
    if (count.isFromChain && frame !== reader.entered) receiveValue(count)(bytes, reader);
  };

  function write(): Assembly {
    const [at, end] = [builder.slotOfValue(index), builder.slotOfValue(loop)];
    const [expected, start, exit] = [builder.allocate(), builder.allocate(), builder.label()];
    const steps = send(builder, stepsOf(loop), true);
    const carry = loop.data?.compile(loop, builder, exit);
    builder.overhang += MARKS_SIZE;
    const skipped = [load(expected), load(at), "SUB"];
    const skip = () => put(builder, builder.headerFor(receiveSkip, receiveSkip), skipped);
    const row = [
      [builder.resetOf(index), load(KEPT), store(keptBefore), carry?.atRowStart],
      [load(BASE), load(OUT), "SUB", store(start), builder.branch(skipped, skip)],
      [STARTS_ROW, "248 SHL", store(NEW_ROW), checkRoom(), checkGas(), steps, carry?.atRowEnd],
      increment(at),
      // A row that yielded nothing is taken back, and the next one says how many were skipped.
      builder.branch(
        [load(KEPT), load(keptBefore), "EQ"],
        () => [load(start), load(BASE), "ADD", store(OUT), 0, store(NEW_ROW)],
        () => [announceRow(builder), load(at), store(expected)],
      ),
    ];
    return [
      [load(RUNNING), builder.numberOf(index), store(RUNNING)], // back outerLoop
      put(builder, builder.headerFor(loop, receiveOpen), count.isFromChain ? load(end) : 0),
      [load(at), store(expected), carry?.atOpen],
      builder.repeat([load(end), load(at), "LT", carry?.goesOn], row),
      [carry?.atClose, put(builder, CLOSE), `${exit}:`, store(RUNNING), "JUMP"],
    ];
  }

  const name = builder.routine(loop, write, { loop: scope });
  builder.entries.set(loop, name);
  return name;
}

export function sendLoop(loop: Loop, builder: Builder): Assembly {
  const [count, carried, end] = [countOf(loop), carriedBy(loop), builder.label()];
  // The next row would overwrite the buffer of such a variable, so the client runs this loop.
  if (carried.some(({ variable }) => variable.layout?.dynamic)) {
    return [requireStatus(IN_DOUBT, end), `${end}:`];
  }
  return ifSuccess(builder, [count, ...carried.map(({ first }) => first)], () => [
    requireStatus([MAX_LENGTH, builder.push(count), "GT", IN_DOUBT, "MUL"], end),
    [
      0,
      store(builder.slotOfValue(indexOf(loop))),
      builder.push(count),
      store(builder.slotOfValue(loop)),
    ],
    carried.map(({ variable, first }) => [
      builder.push(first),
      store(builder.slotOfValue(variable)),
    ]),
    [builder.call(loopRoutine(loop, builder)), `${end}:`],
  ]);
}
