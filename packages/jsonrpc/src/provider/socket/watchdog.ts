import { createTimer } from "./timers.js";

/** In milliseconds. With an `interval` of `Infinity` there are no pings. */
export interface KeepAlive {
  readonly interval: number;
  readonly timeout: number;
}

interface Watched {
  /** Whether anything waits for the connection. An idle one is not pinged, as each ping is billed. */
  isBusy(): boolean;
  ping(): void;
  onDead(): void;
}

/**
 * Notices a connection that has died without closing. Browsers cannot send ping frames, so the ping
 * is a cheap call, and any message counts as its answer. It starts with the wait for the handshake.
 */
export function createWatchdog({ interval, timeout }: KeepAlive, watched: Watched) {
  const timer = createTimer();
  /** An `idle` connection has had no message for a while. It is `unproven` once it is used again. */
  let state: "alive" | "idle" | "unproven" | "asking" = "asking";
  timer.set(timeout, watched.onDead);

  function ask(): void {
    if (state === "asking" || interval === Infinity) return;
    state = "asking";
    timer.set(timeout, watched.onDead);
    watched.ping();
  }

  function waitInSilence(): void {
    timer.set(interval, () => {
      if (watched.isBusy()) ask();
      else state = "idle";
    });
  }

  return {
    /** Asks for a sign of life now. */
    ask,
    /** Notes a sign of life. */
    heard(): void {
      state = "alive";
      waitInSilence();
    },
    /**
     * Whether a new call may be sent now. If a write went into a dead connection, we could not tell
     * whether it ran. So after a silence, a write waits until the node has answered a ping.
     */
    admits(isWrite: boolean): boolean {
      if (state === "idle") {
        state = "unproven";
        waitInSilence();
      }
      if (isWrite && state === "unproven") ask();
      return !isWrite || state === "alive";
    },
    stop: timer.clear,
  };
}
