import { AsyncQueue, type BackoffOptions, perRequest, retryWithBackoff } from "@ethin/utils";
import { ExplorerRateLimitError } from "./Explorer.js";

const isRateLimit = (error: unknown) => error instanceof ExplorerRateLimitError;

/**
 * The one back-off of an explorer. Requests go out freely until one is told to wait. Then they
 * stand in a line, and only the first in it waits and retries, so that they cannot use up each
 * other's retries.
 */
export function createBackOff(options: BackoffOptions) {
  const lines = perRequest(() => new AsyncQueue((turn: () => Promise<unknown>) => turn()));
  /** The last turn used up its retries. Those behind it get one attempt, and do not each wait as long. */
  let isFutile = false;

  return async function run<Result>(
    attempt: () => Promise<Result>,
    signal: AbortSignal | undefined,
  ): Promise<Result> {
    const line = lines();
    /** This request's refusal, if that is what starts the line. */
    let refusal: unknown;
    if (!line.activeCount()) {
      try {
        return await attempt();
      } catch (error) {
        if (!isRateLimit(error)) throw error;
        if (!line.activeCount()) refusal = error;
      }
    }

    async function takeTurn(): Promise<Result> {
      const maxRetries = isFutile && !refusal ? 0 : options.maxRetries;
      const retry = { ...options, maxRetries, jitter: 0, signal, shouldRetry: isRateLimit };
      isFutile = false;
      try {
        return await retryWithBackoff(
          (count) => (refusal && count === 1 ? Promise.reject(refusal) : attempt()),
          retry,
        );
      } catch (error) {
        isFutile = isRateLimit(error);
        throw error;
      }
    }
    return line.add(takeTurn, { signal }) as Promise<Result>;
  };
}
