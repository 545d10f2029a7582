// What has been learned about a provider's `eth_getLogs`.
import { RpcError, request } from "@ethin/jsonrpc";
import { endpointsOf } from "@ethin/jsonrpc/internal/endpoints";
import { LESSON_MS, policyFor, recordOf } from "@ethin/jsonrpc/internal/node";
import { throwIfAborted, withTimeout } from "@ethin/utils";
import { type NodeAccess, toQuantity } from "../node.js";
import { NO_CONTRACT } from "./filter.js";

const noLimits = () => ({
  /** The most addresses, or values of one topic, that a filter may have. This is geth's default. */
  alternatives: 1000,
  /** The most logs that any reply has held. */
  mostLogs: 0,
  /** The number of logs at which a reply was seen to be cut. */
  cutAt: undefined as number | undefined,
});

export const limitsOf = ({ provider }: NodeAccess) => recordOf(provider, noLimits);

const untested = () => ({ verdict: undefined as Promise<boolean> | undefined });

/** More blocks than come during a request, and fewer than the tightest limit on a range. */
const PAST_HEAD = 8;

/**
 * Whether the node refuses a range that ends past its head, where others answer with the logs that
 * they have. A reply of such a node is its own proof that the backend has reached the range's end.
 */
export async function refusesPastHead(node: NodeAccess, head: number): Promise<boolean> {
  const { provider, signal } = node;
  // The endpoints of a `fallback` may run different software.
  if (endpointsOf(provider).length > 1) return false;
  const range = { fromBlock: toQuantity(head), toBlock: toQuantity(head + PAST_HEAD) };
  const call = { method: "eth_getLogs", params: [{ address: NO_CONTRACT, ...range }] };
  const test = recordOf(provider, untested, 5 * LESSON_MS);
  test.verdict ??= request(provider, call, { signal, retry: false }).then(
    () => false,
    (error) => error instanceof RpcError && policyFor(error, "eth_getLogs").lag === "likely",
  );
  throwIfAborted(signal);
  return withTimeout(test.verdict, { ms: Infinity, signal });
}
