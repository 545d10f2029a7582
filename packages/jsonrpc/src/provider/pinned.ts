import { sleep } from "@ethin/utils";
import { RpcError } from "../errors/classes.js";
import { policyFor } from "../errors/remedies.js";
import type { Eip1193Provider, RequestArguments, RequestOptions } from "../types/provider.js";
import { request } from "./request.js";
import { missingBlock } from "./result.js";

const FIRST_DELAY_MS = 250;
const LAST_DELAY_MS = 2000;

/**
 * No new wait starts after this time. It includes the provider's own retries, so that the two kinds
 * of retry do not multiply.
 */
const PATIENCE_MS = 3000;

/**
 * Sends a read at a block that is known to exist, such as one whose number the endpoint has just
 * given. Behind a load balancer, the next backend may not have that block yet.
 *
 * While the node says that it lacks the block, this waits and asks again, up to four times in about
 * four seconds. A result of `null` counts as saying so, except from `eth_getLogs`. After words that
 * ethin does not know, and after a report of missing state, it asks once more.
 *
 * @example
 * ```ts
 * import { Eth, http, requestPinned } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const height = BigInt(await provider.request(Eth.BlockNumberRequest()));
 * const block = await requestPinned(
 *   provider,
 *   Eth.GetBlockByNumberRequest(height),
 * );
 * ```
 *
 * @param provider - Any EIP-1193 provider.
 * @param args - The request, with the block among its parameters.
 * @param options - As for `request`. They apply to each attempt, so `retry: false` stops only the
 * provider's own retries.
 * @returns The result in wire form.
 * @throws The `RpcError` of the last attempt, or the signal's reason.
 */
export async function requestPinned<Result = unknown>(
  provider: Eip1193Provider,
  args: RequestArguments<Result>,
  options: RequestOptions = {},
): Promise<Result> {
  const { method } = args;
  const deadline = performance.now() + PATIENCE_MS;
  let hasDoubted = false;
  for (let delay = FIRST_DELAY_MS; ; delay *= 2) {
    try {
      const result = await request(provider, args, options);
      if (result === null && method !== "eth_getLogs") throw missingBlock(method);
      return result;
    } catch (error) {
      const lag = error instanceof RpcError && policyFor(error, method).lag;
      const hasTime = delay <= LAST_DELAY_MS && performance.now() <= deadline;
      if (lag === "possible" && !hasDoubted) hasDoubted = true;
      else if (lag !== "likely" || !hasTime) throw error;
      await sleep(delay, { signal: options.signal });
    }
  }
}
