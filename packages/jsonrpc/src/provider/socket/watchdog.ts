import { sleep } from "@ethin/utils";

/** In milliseconds. `Infinity` turns a check off. */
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

/** A timer that can be set again. Unlike `setTimeout`, it takes any delay. */
export function createTimer() {
  let controller: AbortController | undefined;
  const clear = () => controller?.abort("cleared");
  return {
    clear,
    set(ms: number, callback: () => void): void {
      clear();
      if (ms === Infinity) return;
      controller = new AbortController();
      const { signal } = controller;
      sleep(ms, signal).then(
        () => signal.aborted || callback(),
        () => {},
      );
    },
  };
}

/**
 * Notices a connection that has died without closing. Browsers cannot send ping frames, so the ping
 * is a cheap call, and any message counts as its answer. It starts with the wait for the handshake.
 */
export function createWatchdog({ interval, timeout }: KeepAlive, watched: Watched) {
  const timer = createTimer();
  let state: "alive" | "idle" | "asking" = "asking";
  timer.set(timeout, watched.onDead);

  function ask(): void {
    if (state === "asking" || timeout === Infinity) return;
    state = "asking";
    timer.set(timeout, watched.onDead);
    watched.ping();
  }

  return {
    /** Asks for a sign of life now. */
    ask,
    /** Notes a sign of life. */
    heard(): void {
      state = "alive";
      timer.set(interval, () => {
        if (watched.isBusy()) ask();
        else state = "idle";
      });
    },
    /** Call it when work arrives. True if the connection has been silent, and is being checked. */
    isInDoubt(): boolean {
      if (state === "idle") ask();
      return state === "asking";
    },
    stop: timer.clear,
  };
}
