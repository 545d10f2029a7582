interface Delays {
  readonly initialDelay: number;
  readonly factor: number;
  readonly maxDelay: number;
  readonly jitter: number;
}

/** The milliseconds to wait after a failed attempt, from 1. What the error has `asked` for gets no jitter. */
export function delayAfter(attempt: number, delays: Delays, asked?: unknown): number {
  const { initialDelay, factor, maxDelay, jitter } = delays;
  if (typeof asked === "number" && asked >= 0) return Math.min(asked, maxDelay);
  // 0 times a power that has overflowed is no number.
  const backoff = initialDelay && initialDelay * factor ** (attempt - 1);
  return Math.min(backoff, maxDelay) * (1 - jitter * Math.random());
}
