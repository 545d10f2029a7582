// The memory of the page program, and of the two that are built on it.
import type { Assembly } from "@ethin/compress/assembler";
import { PLAN_FIELDS } from "../encoding/format.js";
import { SETTINGS_SIZE } from "../format.js";
import { inputAt, load, REPORT_ROOM, store } from "./frame.js";
import { FIRST_FREE_SLOT } from "./gas.js";

/** Where a call's first word of return data goes. */
export const RETURNED = 0;

/** A word of memory each, after those of the gas rule. */
const VARIABLES = [
  /** While more gas than this is left, the last call was cheap and the next has its allowance. */
  "easyFloor",
  /** Records start below this position. */
  "outLimit",

  /** The word of the last one-word record. */
  "lastWord",
  /** What the last record was: 1 for one word, the hash of other data, 0 for none. */
  "lastKey",
  /** The end of the last REPEAT record. */
  "repeatEnd",
  // How to write a word as long as the last: the shift that leaves its top byte, its tag in place above
  // it, the shift that then moves both to the top, and the size of the record.
  "topByteShift",
  "wordTag",
  "wordShift",
  "recordSize",

  /** The first byte of an entry that is one address, if the last was. Otherwise it is over a byte. */
  "addressByte",
  "callSize",
  /** The address to call, and its position in the plan. */
  "target",
  "targetAt",
  /** Where to go on in a row: to the next entry, or to the next target as well. */
  "nextColumn",
  "targetStep",
  /** The entry of the whole row, or 0 when entries step along it. */
  "fixedEntry",
  "entrySteps",
  "rowTarget",
  "rowEntry",
  "rowsLeft",
  "columns",
  "nextRun",
] as const;

/** The isolating program carries these from one frame to the next. */
const ISOLATING = ["nextGroup", "callsLeft", "entry", "columnsLeft", "hasMore"] as const;

/** The changes program has these in the same place. It hashes the last two as one piece. */
const CHANGES = ["bucket", "bucketStart", "bucketRowsLeft", "check", "bucketHash"] as const;

type Variable = (typeof VARIABLES | typeof ISOLATING | typeof CHANGES)[number];

export function slotOf(name: Variable): number {
  const places = [ISOLATING, CHANGES].map((own) => [...VARIABLES, ...own].indexOf(name));
  return FIRST_FREE_SLOT + 32 * Math.max(...places);
}

export const get = (name: Variable) => load(slotOf(name));
export const set = (name: Variable) => store(slotOf(name));

export const VARIABLES_SIZE =
  FIRST_FREE_SLOT + 32 * (VARIABLES.length + Math.max(ISOLATING.length, CHANGES.length));

/** Where each call's data is built. The report and the records follow it. */
export const CALLDATA = VARIABLES_SIZE + 32;

export const field = (name: (typeof PLAN_FIELDS)[number]) =>
  inputAt(SETTINGS_SIZE + 4 * PLAN_FIELDS.indexOf(name));

/** → the position of the first record. The last word of a call's data may reach past its size. */
export const firstRecord = (): Assembly => [field("largest"), CALLDATA + 32 + REPORT_ROOM, "ADD"];

/** Sends the next call the long way. */
export const forgetLastEntry = (): Assembly => [256, set("addressByte")];

/** Sends the next record the long way. */
export const forgetLastRecord = (): Assembly => [256, set("topByteShift")];

/** Sends the next call and the next record the long way, which assumes nothing of the last. */
export const forgetLast = (): Assembly => [forgetLastEntry(), forgetLastRecord()];
