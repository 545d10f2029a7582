// The blocks that `--block FIRST..LAST` and `--every` name.
import { mapAhead } from "../ahead.js";
import { InputError } from "../errors.js";
import type { Range } from "../shard.js";
import {
  type BlockChoice,
  type ChosenBlock,
  getBlockOrEarlier,
  parseBlockChoice,
  resolveBlock,
  showTime,
} from "./block.js";
import type { Connection } from "./connect.js";

type Interval = { readonly blocks: number } | { readonly seconds: number };

interface BlockRange {
  readonly first: Exclude<BlockChoice, string>;
  readonly every: Interval;
}

export interface BlockSelection {
  /** The only block, or the end of the range. */
  readonly last: BlockChoice;
  readonly range: BlockRange | undefined;
}

export interface Timeline {
  readonly length: number;
  at(index: number): Promise<ChosenBlock>;
}

export interface Step {
  readonly index: number;
  readonly block: ChosenBlock;
}

const SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };

export function parseBlocks(text: string, every: string | undefined): BlockSelection {
  const [start = "", end, surplus] = text.split("..").map((part) => part.trim());
  if (end === undefined || surplus !== undefined) {
    if (every !== undefined) throw needsRange("--every");
    return { last: parseBlockChoice("--block", text), range: undefined };
  }
  const first = parseBlockChoice("The start of --block", start);
  const last = parseBlockChoice("The end of --block", end);
  if (typeof first === "string") {
    throw new InputError(`A range of blocks starts with a number or a date, not with ${first}.`);
  }
  if (every === undefined && [first, last].some((each) => typeof each === "object")) {
    throw new InputError("A range of dates needs --every: 1d for each day, or 1 for each block.");
  }
  return { last, range: { first, every: parseInterval(every ?? "1") } };
}

export const needsRange = (flag: string): InputError =>
  new InputError(`${flag} needs a range of blocks, such as --block 2025-01-01..2025-01-31.`);

function parseInterval(text: string): Interval {
  const [, count, unit = ""] = /^([1-9]\d{0,8})([smhdw]?)$/.exec(text) ?? [];
  if (!count) {
    throw new InputError(
      `--every must be a number of blocks, or a time such as 30s, 15m, 1h, 1d or 1w, got "${text}".`,
    );
  }
  const seconds = SECONDS[unit];
  return seconds ? { seconds: Number(count) * seconds } : { blocks: Number(count) };
}

/** `end` is the block that `last` stands for. */
export async function createTimeline(
  connection: Connection,
  { last, range }: BlockSelection,
  end: ChosenBlock,
): Promise<Timeline> {
  if (!range) return { length: 1, at: async () => end };
  const { first, every } = range;
  function count(from: number, to: number, interval: number): number {
    if (from > to) throw new InputError("The range of --block ends before it starts.");
    return Math.floor((to - from) / interval) + 1;
  }
  if (typeof first === "object" && typeof last === "object") count(first.time, last.time, 1);
  if (end.wasHead && (typeof first === "number" ? first > end.number : first.time > end.time)) {
    throw new InputError(
      `The range of --block starts after the node's latest block, ${end.number} (${showTime(end.time)}).`,
    );
  }
  const lastHeight = typeof last === "number" ? last : end.number;
  if (typeof first === "number") count(first, lastHeight, 1);

  if ("blocks" in every) {
    const from = typeof first === "number" ? first : (await resolveBlock(connection, first)).number;
    return {
      length: count(from, lastHeight, every.blocks),
      at: (index) => getBlockOrEarlier(connection, from + index * every.blocks),
    };
  }
  const start = typeof first === "number" ? await getBlockOrEarlier(connection, first) : first;
  const until = typeof last === "object" && !end.wasHead ? last.time : end.time;
  return {
    length: count(start.time, until, every.seconds),
    async at(index) {
      if (index === 0 && typeof first === "number") return start as ChosenBlock;
      const block = await resolveBlock(connection, { time: start.time + index * every.seconds });
      // On a fast chain, later blocks can have the time of the last one.
      return block.number > end.number ? end : block;
    },
  };
}

/** How many blocks are looked up at once, so that their requests share batches. */
const LOOKAHEAD = 32;

/**
 * The steps with these indexes, without those that fall on the same block as the one before.
 * `withPrevious` adds the step before them.
 */
export async function* distinctSteps(
  timeline: Timeline,
  { from, to }: Range,
  withPrevious: boolean,
) {
  function* indexes() {
    for (let index = Math.max(0, from - 1); index < to; index++) yield index;
  }
  const toStep = async (index: number): Promise<Step> => ({
    index,
    block: await timeline.at(index),
  });
  let previous: number | undefined;
  for await (const step of mapAhead(indexes(), LOOKAHEAD, toStep)) {
    if ((withPrevious || step.index >= from) && step.block.number !== previous) yield step;
    previous = step.block.number;
  }
}
