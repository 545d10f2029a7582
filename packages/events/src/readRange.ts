import { classifyFailure, RpcError, request, requestPinned, TransportError } from "@ethin/jsonrpc";
import { policyFor } from "@ethin/jsonrpc/internal/node";
import { retryWithBackoff } from "@ethin/utils";
import { NodeBehindError } from "./errors.js";
import { type LogPage, type NodeAccess, readPage } from "./node.js";
import type { RangelessFilter } from "./selection.js";

const kindOf = (error: unknown) =>
  error instanceof RpcError && classifyFailure(error, "eth_getLogs");

/** True when a smaller range might succeed. */
export const isAboutSize = (error: unknown) =>
  ["too-much-work", "unknown", "no-answer"].includes(kindOf(error) as string);

/** True when the node itself says so. A stall may as well be an outage. */
export const saysTooMuch = (error: unknown) =>
  kindOf(error) === "too-much-work" && !(error instanceof TransportError);

/** Reads one range, and waits for a backend that lacks its blocks up to `settled`, if that is given. */
export function readRange(
  node: NodeAccess,
  filter: RangelessFilter,
  range: { from: number; to: number },
  settled: number | undefined,
): Promise<LogPage> {
  const read = (ask: NodeAccess["ask"]) =>
    readPage({ ...node, ask }, filter, range, settled !== undefined);
  const needed = Math.min(range.to, settled ?? -1);

  async function attempt(): Promise<LogPage> {
    // Asking again after unknown words is left to the smallest range: for others, splitting does it.
    const page = await read(range.from === range.to ? requestPinned : request).catch((error) => {
      if (range.from === range.to || policyFor(error, "eth_getLogs").lag !== "likely") throw error;
      return read(requestPinned);
    });
    if (needed >= range.from && (page.head ?? needed) < needed) throw new NodeBehindError(needed);
    return page;
  }

  return retryWithBackoff(attempt, {
    maxRetries: 7,
    initialDelay: 50,
    maxDelay: 1000,
    signal: node.signal,
    shouldRetry: (error) => error instanceof NodeBehindError,
  });
}
