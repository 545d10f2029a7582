/** Redis failed or did not answer in time, so the call did not start. `cause` says which. */
export class RedisUnavailableError extends Error {
  override readonly name = "RedisUnavailableError";

  constructor(cause: unknown) {
    const reason = cause instanceof Error ? cause.message : cause;
    super(`The rate limit in Redis is unavailable: ${reason}`, { cause });
  }
}
