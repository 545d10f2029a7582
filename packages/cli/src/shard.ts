import { InputError } from "./errors.js";

export interface Shard {
  /** From 1. */
  readonly part: number;
  readonly parts: number;
}

/** Rows of a scan by their place in the whole, from `from` up to but not including `to`. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export function parseShard(text = "1/1"): Shard {
  const [, part = 0, parts = 0] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.map(Number) ?? [];
  if (part >= 1 && part <= parts) return { part, parts };
  throw new InputError(`--shard must be K/N with K from 1 to N, such as 2/8, got "${text}".`);
}

/** Parts are consecutive and differ in size by at most one row, so that in order they are the whole. */
export function rangeOf({ part, parts }: Shard, rows: number): Range {
  const edge = (index: number) => Number((BigInt(rows) * BigInt(index)) / BigInt(parts));
  return { from: edge(part - 1), to: edge(part) };
}
