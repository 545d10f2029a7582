// Writes calls as a plan, in which each distinct target, selector and argument stands once.
import { toDigits } from "../format.js";
import { digitsOf, type RawCall } from "../RawCall.js";
import {
  ENTRY_STEPS,
  FIRST_ENTRY,
  FIRST_SHAPE,
  GRID,
  SHARED_WORD,
  TARGET_STEPS,
} from "./format.js";

export interface Plan {
  /** How many of the calls fitted. */
  readonly count: number;
  readonly digits: string;
}

/** The most that a call adds beside its words: a target, a shape, its number, a run and a group. */
const CALL_OVERHEAD = 35;

/** `maxSize` counts the settings, which stand before the plan. */
export function writePlan(calls: readonly RawCall[], maxSize: number, groups = ""): Plan {
  const targets = new Map<string, number>();
  // Calls mostly share their arrays, which spares turning each into text.
  const targetNumbers = new Map<Uint8Array, number>();
  const entryNumbers = new Map<Uint8Array, number>();
  const shapes = new Map<string, number>();
  const entries = new Map<string, number>();
  const words = new Map<string, number>();
  const entryPositions: number[] = [];
  const targetOf: number[] = [];
  const entryOf: number[] = [];
  let entryDigits = "";
  let largest = 0;
  const position = () => FIRST_ENTRY + entryDigits.length / 2;

  function addEntry(data: string): void {
    const shape = toDigits(data.length / 2, 3) + data.slice(0, 8).padEnd(8, "0");
    entryPositions.push(position());
    const number = numberOf(shapes, shape);
    const startsWithLength = data.length > 8 && !words.has(wordAt(data, 8));
    if (number > 0 || !startsWithLength) entryDigits += toDigits(FIRST_SHAPE + number, 1);
    for (let at = 8; at < data.length; at += 64) {
      const word = wordAt(data, at);
      const known = words.get(word);
      if (!known && word.length > 4) words.set(word, position());
      entryDigits += known ? toDigits(SHARED_WORD + known, 3) : toDigits(word.length / 2, 1) + word;
    }
  }

  function addCalldata(callData: Uint8Array): number {
    const data = digitsOf(callData);
    if (!entries.has(data)) addEntry(data);
    const number = numberOf(entries, data);
    entryNumbers.set(callData, number);
    return number;
  }

  for (const { target, callData } of calls) {
    const { length } = callData;
    const size = position() + 20 * targets.size + 7 * shapes.size;
    if (size + CALL_OVERHEAD + 1.04 * length + 33 > maxSize || shapes.size > 255 - FIRST_SHAPE)
      break;
    entryOf.push(entryNumbers.get(callData) ?? addCalldata(callData));
    if (!targetNumbers.has(target)) targetNumbers.set(target, numberOf(targets, digitsOf(target)));
    targetOf.push(targetNumbers.get(target) as number);
    largest = Math.max(largest, length);
  }

  const lists = [shapes, targets].map((list) => [...list.keys()].join(""));
  const sections = [entryDigits, ...lists, groups, writeRuns(targetOf, entryOf, entryPositions)];
  let end = FIRST_ENTRY;
  const ends = sections.map(({ length }) => (end += length / 2));
  const count = targetOf.length;
  // The size of the runs is known only now.
  if (end > maxSize && count > 0) {
    const fewer = calls.slice(0, (count * maxSize) / end);
    return writePlan(fewer, maxSize, groups.slice(0, 4 * fewer.length));
  }
  const header = [largest, ...ends].map((field) => toDigits(field, 4));
  return { count, digits: header.concat(sections).join("") };
}

/** The digits of the word that starts at `at`, without its leading zero bytes. */
const wordAt = (data: string, at: number) =>
  data
    .slice(at, at + 64)
    .padEnd(64, "0")
    .replace(/^(00)+/, "");

/** Numbers distinct keys in the order in which they come. */
function numberOf(list: Map<string, number>, key: string): number {
  return list.get(key) ?? list.set(key, list.size).size - 1;
}

/** Covers the calls with grids, taking at each step the longest that starts there. */
function writeRuns(targets: number[], entries: number[], positions: number[]): string {
  let digits = "";
  for (let from = 0, count: number; from < targets.length; from += count) {
    const target = targets[from] as number;
    const entry = entries[from] as number;
    // The second call shows what steps along a row.
    const targetSteps = targets[from + 1] === target + 1;
    const entrySteps = entries[from + 1] === entry + 1;
    const isAt = (i: number, row: number, column: number) =>
      targets[from + i] === target + (targetSteps ? column : row) &&
      entries[from + i] === entry + (entrySteps ? column : row);
    let columns = 1;
    while (isAt(columns, 0, columns)) columns++;
    count = columns;
    while (isAt(count, Math.floor(count / columns), count % columns)) count++;
    count -= count % columns;

    const flags = count > 1 ? GRID + +targetSteps * TARGET_STEPS + +entrySteps * ENTRY_STEPS : 0;
    digits += toDigits(flags + (positions[entry] as number), 3) + toDigits(target, 2);
    if (flags) digits += toDigits(count / columns, 2) + toDigits(columns, 2);
  }
  return digits;
}
