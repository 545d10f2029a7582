import type { WireLog } from "@ethin/jsonrpc";
import { InvalidValueError } from "@ethin/primitives/Errors";

export const blockOf = (log: WireLog) => Number(log.blockNumber);

export const blockHashOf = (log: WireLog) => `${log.blockHash}`.toLowerCase();

// Some chains count `logIndex` within the transaction.
export const byPlace = (a: WireLog, b: WireLog) =>
  blockOf(a) - blockOf(b) ||
  Number(a.transactionIndex) - Number(b.transactionIndex) ||
  Number(a.logIndex) - Number(b.logIndex);

const contentOf = (log: WireLog) =>
  [log.blockHash, log.transactionHash, log.address, log.topics, log.data].join().toLowerCase();

/**
 * The logs of a reply, each once and in order. Gateways that merge several backends repeat logs,
 * reorder them and overshoot the range.
 */
export function tidy(reply: unknown, from: number, to: number): WireLog[] {
  const all = reply as WireLog[];
  if (!Array.isArray(all) || all.some((log) => Number.isNaN(Number(log?.blockNumber)))) {
    throw new InvalidValueError(reply, "logs with block numbers from eth_getLogs");
  }
  const logs = all
    .filter((log) => !log.removed && log.blockNumber !== null)
    .filter((log) => blockOf(log) >= from && blockOf(log) <= to)
    .sort(byPlace);
  // Some chains give different logs the same place, so only their content shows a repeat.
  let samePlace: Set<string> | undefined;
  return logs.filter((log, i) => {
    const previous = logs[i - 1];
    if (!previous || byPlace(previous, log)) {
      samePlace = undefined;
      return true;
    }
    samePlace ??= new Set([contentOf(previous)]);
    return samePlace.size < samePlace.add(contentOf(log)).size;
  });
}

/** Sorted logs by the number of their block. */
export function byBlock(logs: readonly WireLog[]): Map<number, WireLog[]> {
  const blocks = new Map<number, WireLog[]>();
  for (const log of logs) {
    const block = blockOf(log);
    if (!blocks.get(block)?.push(log)) blocks.set(block, [log]);
  }
  return blocks;
}
