import { type Duration, toMilliseconds } from "@ethin/utils";
import { check, checkFunction, checkSignal } from "@ethin/utils/internal/check";

/** The options of every watcher. */
export interface WatcherOptions {
  /**
   * The pause between polls. By default 2 seconds, or until the next block is due if the chain keeps
   * a slower rhythm.
   */
  readonly interval?: Duration | undefined;
  /** Ends the loop, without an error. None by default. */
  readonly signal?: AbortSignal | undefined;
  /** Called with each failure that the watcher will retry. Throw from it to end the loop. None by default. */
  readonly onError?: ((error: Error) => void) | undefined;
}

export const DEFAULT_INTERVAL_MS = 2000;

/** Checks the options, and gives `interval` in milliseconds. */
export function checkWatcherOptions(options: WatcherOptions) {
  const { signal, onError } = options;
  const { pollingInterval } = Object(options);
  check(pollingInterval === undefined, "pollingInterval", pollingInterval, "replaced by interval");
  checkSignal(signal);
  if (onError !== undefined) checkFunction("onError", onError);
  const interval =
    options.interval === undefined ? undefined : toMilliseconds(options.interval, "interval");
  check(
    interval !== 0 && interval !== Infinity,
    "interval",
    options.interval,
    "above 0 and finite",
  );
  return { interval, signal, onError };
}
