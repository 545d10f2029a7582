import { check } from "../internal/check.js";
import { notify } from "../internal/notify.js";
import type { Meter } from "../limiter/meters.js";
import { advance } from "../limiter/scheduler.js";
import type { Remote, Tier } from "../limiter/tier.js";
import { RedisUnavailableError } from "./errors.js";
import type { Demand, Lease, Store } from "./Store.js";

const LONGEST_PAUSE = 100;

interface Outage {
  readonly error: RedisUnavailableError;
  readonly since: number;
}

export interface OutagePolicy {
  readonly timeout: number;
  readonly fallback: Tier | undefined;
  readonly onError: ((error: RedisUnavailableError) => unknown) | undefined;
}

/**
 * This machine's view of a limit in Redis. The scheduler asks it synchronously; it fetches what is
 * missing, one request at a time, and runs the scheduler again with the answer.
 */
export class SharedLimit implements Meter, Remote {
  readonly key: string;
  readonly #tier: Tier;
  readonly #store: Store;
  readonly #policy: OutagePolicy;
  #lease: Lease | undefined;
  /** Whether a waiting call has needed the lease since `rest` last ran. */
  #leaseNeeded = false;
  #refusal = { need: Infinity, until: -Infinity };
  /**
   * The wait before asking again. It grows while only other machines' reservations block this one.
   */
  #pause = { ms: 0, until: -Infinity };
  #outage: Outage | undefined;
  #asking = false;
  #cancelTimer: (() => void) | undefined;

  constructor(tier: Tier, store: Store, policy: OutagePolicy) {
    this.key = store.key;
    this.#tier = tier;
    this.#store = store;
    this.#policy = policy;
  }

  wait(cost: number, now: number): number {
    const { fallback, timeout } = this.#policy;
    // While calls keep coming, failed probes extend the outage. After a time without calls, the
    // next call tries Redis again.
    if (this.#outage && now > this.#outage.since + 3 * timeout) this.#outage = undefined;
    if (this.#outage)
      return fallback && cost <= fallback.maxRequests ? fallback.wait(cost, now) : 0;
    return cost >= this.#refusal.need && !this.#covers(cost) ? this.#refusal.until - now : 0;
  }

  spend(cost: number, now: number): void {
    if (this.#lease) this.#lease.spent += cost;
    else this.#policy.fallback?.spend(cost, now);
    this.#leaseNeeded = false;
  }

  lease(cost: number): boolean {
    if (cost <= 0) return true;
    if (this.#outage) {
      if (cost > (this.#policy.fallback?.maxRequests ?? 0)) throw this.#outage.error;
      return true;
    }
    if (this.#covers(cost)) {
      this.#leaseNeeded = true;
      return true;
    }
    if (!this.#asking && this.#tier.clock.now() >= this.#pause.until) {
      const demand = this.#demand(cost);
      this.#settle();
      this.#ask(() => this.#acquire(demand));
    }
    return false;
  }

  rest(): void {
    const { clock, lanes } = this.#tier;
    if (!this.#leaseNeeded || !lanes.size) this.#settle();
    this.#leaseNeeded = false;
    this.#cancelTimer?.();
    if (this.#asking) return;
    const now = clock.now();
    const probeAt = this.#outage && this.#outage.since + this.#policy.timeout;
    if (probeAt !== undefined && now >= probeAt) this.#ask(() => this.#store.ping());
    else if (!lanes.size) this.#store.leaveLine();
    else {
      const next = probeAt ?? this.#lease?.expiry ?? this.#pause.until;
      if (next === -Infinity) return;
      this.#cancelTimer = clock.setTimer(() => this.#wake(), Math.max(0, Math.ceil(next - now)));
    }
  }

  #wake(): void {
    // The pause is ended here, because the call that caused it may have been cancelled.
    this.#pause.until = -Infinity;
    advance([this.#tier]);
  }

  #covers(cost: number): boolean {
    const lease = this.#lease;
    return !!lease && lease.spent + cost <= lease.amount && this.#tier.clock.now() < lease.expiry;
  }

  #settle(): void {
    if (this.#lease) this.#store.settle(this.#lease);
    this.#lease = undefined;
  }

  /** Asks for all the waiting calls at once, so that they start together, after one round trip. */
  #demand(need: number): Demand {
    const tier = this.#tier;
    const demand = { need, want: 0, queue: false };
    for (const { tiers, behavior, calls } of tier.lanes) {
      // Two limits with one key would make a call wait for ever, for a lease that it holds itself.
      const twin = tiers.some((other) => other !== tier && other.remote?.key === this.key);
      check(!twin, "key", this.key, "different for each limit of a composition");
      demand.queue ||= (tier.behavior ?? behavior) !== "fail";
      for (let call = calls.first; call && demand.want < tier.maxRequests; call = call.next) {
        demand.want += call.cost;
      }
    }
    return demand;
  }

  async #acquire(demand: Demand): Promise<void> {
    const answer = await this.#store.acquire(demand);
    const now = this.#tier.clock.now();
    const ms = answer === 0 ? Math.min(2 * this.#pause.ms + 1, LONGEST_PAUSE) : 0;
    this.#pause = { ms, until: ms ? now + ms : -Infinity };
    if (typeof answer === "object") this.#lease = answer;
    else if (answer) this.#refusal = { need: demand.need, until: now + answer };
  }

  async #ask(request: () => Promise<unknown>): Promise<void> {
    const { fallback, onError } = this.#policy;
    this.#asking = true;
    try {
      await request();
      this.#outage = undefined;
    } catch (cause) {
      const error = new RedisUnavailableError(cause);
      this.#outage = { error, since: this.#tier.clock.now() };
      notify(onError, error);
    }
    this.#asking = false;
    advance([this.#tier]);
    // With no fallback, the outage has failed the calls that waited, and the next one tries again.
    if (!fallback) this.#outage = undefined;
  }
}
