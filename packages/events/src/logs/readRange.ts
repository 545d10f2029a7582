import { classifyFailure, RpcError, TransportError } from "@ethin/jsonrpc";
import { policyFor } from "@ethin/jsonrpc/internal/node";
import { retryWithBackoff } from "@ethin/utils";
import { NodeBehindError } from "../errors.js";
import type { NodeAccess } from "../node.js";
import type { RangelessFilter } from "./filter.js";
import { type BlockRange, type LogPage, NullReplyError, readPage } from "./readPage.js";
import { OtherBranchError, type Witness } from "./witness.js";

const kindOf = (error: unknown) =>
  error instanceof RpcError && classifyFailure(error, "eth_getLogs");

/** True when a smaller range might succeed. */
export const isAboutSize = (error: unknown) =>
  ["too-much-work", "unknown", "no-answer"].includes(kindOf(error) as string);

/** True when the node itself says so. A stall may as well be an outage. */
export const saysTooMuch = (error: unknown) =>
  kindOf(error) === "too-much-work" && !(error instanceof TransportError);

/** No new attempt starts after this long. It includes the provider's own retries. */
const PATIENCE_MS = 3000;

/** Reads one range, and asks again while the backend that answers lacks its blocks. */
export function readRange(
  node: NodeAccess,
  filter: RangelessFilter,
  range: BlockRange,
  witnesses: readonly Witness[],
): Promise<LogPage> {
  let deadline: number | undefined;

  function shouldRetry(error: unknown, attempt: number): boolean {
    deadline ??= performance.now() + PATIENCE_MS;
    if (error instanceof OtherBranchError || performance.now() > deadline) return false;
    if (error instanceof NodeBehindError) return true;
    if (error instanceof NullReplyError) return attempt <= 2;
    const lag = error instanceof RpcError && policyFor(error, "eth_getLogs").lag;
    // Asking again after unknown words is left to the smallest range: for others, splitting does it.
    return lag === "likely" || (lag === "possible" && range.from === range.to && attempt === 1);
  }

  return retryWithBackoff(() => readPage(node, filter, range, witnesses), {
    maxRetries: node.isPatient ? 7 : 2,
    initialDelay: node.isPatient ? 50 : 20,
    maxDelay: 1000,
    signal: node.signal,
    shouldRetry,
  });
}
