/** An option or a cost is outside what it may be. */
export class InvalidOptionError extends RangeError {
  override readonly name = "InvalidOptionError";
  /** The name of the option. */
  declare readonly option: string;
  declare readonly value: unknown;

  constructor(option: string, value: unknown, expected: string) {
    const shown = Object(value) === value ? typeof value : String(value);
    super(`${option} must be ${expected}, got ${shown === value ? `"${shown}"` : shown}`);
    Object.assign(this, { option, value });
  }

  /** The name, the message and the option. The value is left out, since JSON cannot hold every one. */
  toJSON(): { name: string; message: string; option: string } {
    return { name: this.name, message: this.message, option: this.option };
  }
}

/** As many calls as `maxQueueSize` allows are already waiting. */
export class QueueFullError extends Error {
  override readonly name = "QueueFullError";

  constructor(readonly maxQueueSize: number) {
    super(`The queue is full: maxQueueSize is ${maxQueueSize}`);
  }
}

/** `clear` or `cancel` dropped the call before it started. */
export class QueueClearedError extends Error {
  override readonly name = "QueueClearedError";

  constructor() {
    super("The queue was cleared before this call started");
  }
}

/** `processBatch` did not return one result for each item. */
export class BatchResultError extends Error {
  override readonly name = "BatchResultError";

  constructor(
    readonly expected: number,
    /** The number of results, or `undefined` when they were not an array. */
    readonly received: number | undefined,
  ) {
    super(
      `processBatch must return an array of ${expected} results, got ${received ?? "no array"}`,
    );
  }
}

/** A limit refused the call. Nothing was spent. */
export class RateLimitError extends Error {
  override readonly name = "RateLimitError";
  /** The size of the limit that refused. */
  declare readonly maxRequests: number;
  /** Its interval, in milliseconds. */
  declare readonly interval: number;
  declare readonly cost: number;
  /** Milliseconds until the call would fit. `Infinity` for a cost that never can. */
  declare readonly retryAfter: number;

  constructor(
    { maxRequests, interval }: { maxRequests: number; interval: number },
    cost: number,
    retryAfter: number,
  ) {
    const advice =
      retryAfter < Infinity ? `retry in ${retryAfter} ms` : `a cost of ${cost} can never fit`;
    super(`Rate limit of ${maxRequests} per ${interval} ms exceeded: ${advice}`);
    Object.assign(this, { maxRequests, interval, cost, retryAfter });
  }
}

/** The time allowed ran out. */
export class TimeoutError extends Error {
  override readonly name = "TimeoutError";

  constructor(
    /** The time that was allowed, in milliseconds. */
    readonly ms: number,
    message = `Timed out after ${ms} ms`,
  ) {
    super(message);
  }
}
