// Which failures make `fallback` ask another endpoint.
import { ResponseTooLargeError, type RpcError, TransportError } from "../errors/classes.js";
import { policyFor } from "../errors/remedies.js";
import { isTransient, wasTurnedAway } from "./policy.js";

/** Method not found, switched off (Besu), not supported by the node, not supported by the wallet. */
const LACKS_METHOD = [-32601, -32604, -32004, 4200];
const DISCONNECTED = [4900, 4901];

/**
 * True when another endpoint may do better. A request that is too large, or too slow for a caller
 * that can ask for less, goes back to be split.
 */
export function isEndpointFault(error: RpcError, method: string, canShrink?: boolean): boolean {
  if (error.status === 413 || error instanceof ResponseTooLargeError) return false;
  if (canShrink && policyFor(error, method, canShrink).remedy === "shrink") return false;
  return (
    error instanceof TransportError ||
    isTransient(error, method) ||
    wasTurnedAway(error) ||
    isLacking(error, method) ||
    DISCONNECTED.includes(error.code)
  );
}

/** True when the endpoint works, but does not have the method, the block or the state. */
export function isLacking(error: RpcError, method: string): boolean {
  return policyFor(error, method).lacksBlock || LACKS_METHOD.includes(error.code);
}
