export { RedisUnavailableError } from "./redis/errors.js";
export { RedisRateLimiter, type RedisRateLimiterOptions } from "./redis/RedisRateLimiter.js";
export type { RedisClient } from "./redis/Store.js";
