import { check } from "../internal/check.js";
import { TimeoutError } from "../internal/errors.js";
import type { Tier } from "../limiter/tier.js";
import type { RateLimitAlgorithm } from "../limiter/types.js";
import { script } from "./script.js";

/** A client in the style of `ioredis` or of `redis` (node-redis). Only its `eval` is called. */
export type RedisClient =
  | { eval(script: string, keyCount: number, ...args: string[]): PromiseLike<unknown> }
  | {
      eval(script: string, options: { keys: string[]; arguments: string[] }): PromiseLike<unknown>;
      /** Tells the two styles apart: `ioredis` spells it `evalsha`. */
      evalSha: unknown;
    };

export interface Lease {
  readonly id: string;
  readonly amount: number;
  /** When the lease expires, on the local clock. No call may start on it after that. */
  readonly expiry: number;
  spent: number;
}

export interface Demand {
  /** The least that is of use. */
  need: number;
  want: number;
  /** Whether to keep a place in line when refused. */
  queue: boolean;
}

/** Runs the Redis script for one limit. */
export class Store {
  readonly key: string;
  readonly #client: RedisClient;
  readonly #tier: Tier;
  readonly #algorithm: RateLimitAlgorithm;
  readonly #timeout: number;
  readonly #owner = crypto.getRandomValues(new Uint32Array(3)).join("-");
  #leases = 0;
  #inLine = false;

  constructor(
    client: RedisClient,
    key: string,
    tier: Tier,
    algorithm: RateLimitAlgorithm,
    timeout: number,
  ) {
    // A URL or options that were given in a client's place can hold a password.
    const shown = client && `(${typeof client})`;
    check(typeof client?.eval === "function", "client", shown, "a Redis client with eval");
    check(typeof key === "string" && key !== "", "key", key, "a name for the limit");
    // Limits that count differently must never read each other's state.
    this.key = `${key}:${algorithm}:${tier.interval}`;
    this.#client = client;
    this.#tier = tier;
    this.#algorithm = algorithm;
    this.#timeout = timeout;
  }

  /**
   * Gives a lease, or the milliseconds to wait. 0 means that only other machines' leases and claims
   * block it, so the wait is unknown.
   */
  async acquire(demand: Demand): Promise<Lease | number> {
    const id = `${this.#owner}:${this.#leases++}`;
    // The lease is timed from before the request, so it expires here before it does in Redis.
    const expiry = this.#tier.clock.now() + 2 * this.#timeout;
    const reply = this.#run({ ...demand, lease: id, owner: this.#owner });
    try {
      const [amount, wait] = await this.#inTime(reply);
      this.#inLine = demand.queue && !amount;
      return amount ? { id, amount, expiry, spent: 0 } : wait;
    } catch (error) {
      // The lease may have been granted and its reply lost, or the client may send the request later.
      const giveBack = () => this.#run({ lease: id, spent: 0, owner: this.#owner });
      reply.then(giveBack, giveBack).catch(() => {});
      throw error;
    }
  }

  /** A failure is safe to ignore: the lease then runs out, and counts as spent in full. */
  settle({ id, spent }: Lease): void {
    this.#run({ lease: id, spent }).catch(() => {});
  }

  /** A failure is safe to ignore, because a claim expires by itself. */
  leaveLine(): void {
    if (this.#inLine) this.#run({ owner: this.#owner }).catch(() => {});
    this.#inLine = false;
  }

  /** Resolves if the script can run. */
  ping(): Promise<unknown> {
    return this.#inTime(this.#run({}));
  }

  #inTime<T>(reply: Promise<T>): Promise<T> {
    const { clock } = this.#tier;
    let cancel: () => void;
    return new Promise<T>((resolve, reject) => {
      // After a blocked thread, timers run before sockets are read: give a waiting reply its turn.
      cancel = clock.setTimer(() => {
        cancel = clock.setTimer(() => reject(new TimeoutError(this.#timeout)), 1);
      }, this.#timeout);
      reply.then(resolve, reject);
    }).finally(() => cancel());
  }

  async #run(request: object): Promise<[granted: number, wait: number]> {
    const client = this.#client;
    const argument = JSON.stringify({
      ...request,
      algorithm: this.#algorithm,
      limit: this.#tier.maxRequests,
      interval: this.#tier.interval,
      leaseTime: 3 * this.#timeout,
      grace: this.#timeout,
    });
    const reply = await ("evalSha" in client
      ? client.eval(script, { keys: [this.key], arguments: [argument] })
      : client.eval(script, 1, this.key, argument));
    const [granted = Number.NaN, wait = Number.NaN] = Array.isArray(reply) ? reply.map(Number) : [];
    if (Number.isNaN(granted + wait)) throw new TypeError(`Unexpected reply to EVAL: ${reply}`);
    return [granted, wait];
  }
}
