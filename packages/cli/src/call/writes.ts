// The calls of a multicall see each other's writes, and a signature seldom says whether there are any.
import { callRows } from "../rows/calls.js";
import { trackChanges } from "../rows/changes.js";
import type { CallOptions, Grid } from "../rows/grid.js";
import type { ChainReading } from "../rows/reading.js";

/** Gives each call an `eth_call` of its own. They still share HTTP requests. */
export const EACH_ALONE: CallOptions = { maxCalls: 1, concurrency: 32 };

const SAMPLE_ROWS = 32;

/** Makes calls from all over the grid twice in one multicall, and sees whether an answer moves. */
export async function affectEachOther(reading: ChainReading, grid: Grid): Promise<boolean> {
  if (grid.size === 1) return false;
  const sample = Array.from({ length: SAMPLE_ROWS }, (_, i) =>
    Math.floor((i * grid.size) / SAMPLE_ROWS),
  );
  const rows = [...sample, ...sample];
  const compare = trackChanges();
  let at = 0;
  for await (const { result, error } of callRows(reading, grid, rows)) {
    const row = sample.indexOf(rows[at++] as number);
    if (compare({ row, value: result, error: error?.message }) === "changed") return true;
  }
  return false;
}
