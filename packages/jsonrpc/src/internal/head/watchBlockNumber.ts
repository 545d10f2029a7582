import type { Eip1193Provider } from "../../types/provider.js";
import { followHead } from "./followHead.js";
import type { WatcherOptions } from "./options.js";
import { stoppable } from "./stoppable.js";

/**
 * Yields the number of the newest block, at once and then whenever the head changes. All watchers of
 * a provider share one poll, which is timed to the chain's blocks, or one subscription.
 *
 * @example
 * ```ts
 * import { http, watchBlockNumber } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * for await (const number of watchBlockNumber(provider)) {
 *   console.log(number);
 * }
 * ```
 *
 * @param provider - Any EIP-1193 provider. With `webSocket`, a new block is noticed at once.
 * @param options - The pause between polls, a signal, and a listener for failures.
 * @returns The numbers. A fast chain or a slow loop skips some. A number repeats or falls only after
 * a reorganization. The loop ends when `signal` aborts, and waits out outages, however long.
 * @throws An `RpcError` that waiting does not mend, such as a refused API key, from the loop.
 */
export function watchBlockNumber(
  provider: Eip1193Provider,
  options: WatcherOptions = {},
): AsyncGenerator<bigint, void> {
  return stoppable(options.signal, "end", async function* (signal) {
    for await (const head of followHead(provider, { ...options, signal })) {
      yield BigInt(head.number);
    }
  });
}
