// The loop as an operation, and the ways to make one from another.
import { evaluateAll } from "../core/evaluate.js";
import type { ListReader } from "../core/ListReader.js";
import {
  argOf,
  type Index,
  MAX_LENGTH,
  make,
  type Node,
  type Operation,
  withArgs,
} from "../core/node.js";
import type { Round } from "../core/round.js";
import { type KeptRows, outOfRange, ownerOf, type Row } from "../core/rows.js";
import { branches } from "../operations/choice.js";
import { SEQUENCE, sequence, YIELD, yielding } from "../operations/steps.js";
import { element, lengthOf } from "../operations/structure.js";
import {
  type Carried,
  type Carry,
  carriedBy,
  countOf,
  indexOf,
  type Loop,
  newIndex,
  stepsOf,
} from "./loop.js";
import { sendLoop } from "./loopCode.js";
import { readRows } from "./readRows.js";

/** A loop that the node did not start gets pages only from this length: each would be a request. */
const WORTH_PAGING = 256;

function openLoop(loop: Loop, row: Row, reader: ListReader, round: Round): void {
  const parent = ownerOf(loop, row);
  const kept = parent.values.get(loop) as KeptRows | undefined;
  // The node's account of the loop has its state.
  const firsts = kept ? [] : carriedBy(loop).map(({ first }) => first);
  let values = evaluateAll([countOf(loop), ...firsts], row, round);
  if (Array.isArray(values) && Number(values[0]) > MAX_LENGTH) {
    const reason = `A list may have at most 2^32 rows, and this one has ${values[0]}.`;
    values = outOfRange("range", reason, row);
  }
  if (!reader.accepts(values, (later) => openLoop(loop, row, reader, later), round)) return;

  const [count, ...state] = values as unknown[];
  const to = Number(count);
  const isPaged = round.entries.has(loop) && (!!kept || !!row.isCut || to >= WORTH_PAGING);
  const span = { loop, parent, from: 0, to, isOutermost: !row.parent, isPaged, kept };
  if (span.isOutermost) round.progress.total += to;
  if (loop.data) loop.data.read(span, state, reader, round);
  else readRows(span, reader, round);
}

export const LOOP: Operation<Carry | undefined> = {
  canFail: true,
  parts: (args) => args.slice(0, 3),
  binds: (args) => args[1],
  send: sendLoop,
  step: openLoop,
};

export function makeLoop(
  count: Node,
  index: Index,
  steps: Node,
  carry?: Carry,
  carried: readonly Carried[] = [],
): Loop {
  const state = carried.flatMap(({ variable, first, next }) => [variable, first, next]);
  return make(LOOP, [count, index, steps, ...state], undefined, carry);
}

/** The steps that yield a value for each index below `count`. */
export function loopOver(count: Node, valueAt: (index: Index) => Node): Node {
  const index = newIndex();
  return makeLoop(count, index, yielding(valueAt(index)));
}

/** The steps that yield each element of an array that a contract returned. */
export const eachElement = (array: Node, change = (node: Node) => node): Node =>
  loopOver(lengthOf(array), (index) => change(element(array, index)));

/**
 * Gives a function that copies nodes with others in the places of some indexes and variables. The loops
 * inside get new indexes, to stay inner.
 */
export function substitution(replacements: Iterable<[Node, Node]>): (node: Node) => Node {
  const copies = new Map(replacements);
  return function copy(node): Node {
    if (!copies.has(node) && node.indexes.some((index) => copies.has(index))) {
      if (node.op === LOOP) copies.set(indexOf(node), newIndex());
      copies.set(node, withArgs(node, node.args.map(copy)));
    }
    return copies.get(node) ?? node;
  };
}

/** The same loop with a new index, as a list may nest in itself. */
export function renew(loop: Node, index = newIndex()): Loop {
  return withArgs(loop, loop.args.map(substitution([[indexOf(loop), index]]))) as Loop;
}

export const withSteps = (loop: Node, steps: Node): Node =>
  withArgs(
    loop,
    loop.args.map((arg, i) => (i === 2 ? steps : arg)),
  );

/** Replaces each `yield` with other steps. */
export function replaceYields(steps: Node, replace: (value: Node) => Node): Node {
  return branches(steps, (step) => {
    if (step.op === YIELD) return replace(argOf(step, 0));
    if (step.op === SEQUENCE)
      return sequence(step.args.map((part) => replaceYields(part, replace)));
    const loop = renew(step);
    return withSteps(loop, replaceYields(stepsOf(loop), replace));
  });
}
