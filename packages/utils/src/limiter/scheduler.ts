// Decides which waiting call starts next. A tier is one limit, and a lane is the queue of calls
// that need the same tiers. A call spends in all of its tiers at once, or in none.
//
// The first call of each lane reserves its cost in the tier that it must wait for longest, and
// later calls may not use that room. So light calls cannot starve a heavy one, and a call that
// waits for a slow method takes nothing from the global limit.
import { throwIfAborted } from "../abort.js";
import { RateLimitError } from "../internal/errors.js";
import type { Call, Lane, Tier } from "./tier.js";

/** Lets fractional costs add up despite rounding: three of 0.1 fit in 0.3. */
function lenient(tier: Tier, cost: number): number {
  return cost - tier.maxRequests * 1e-12;
}

/** Takes a call out of its lane. The caller settles it, and advances the tiers. */
export function remove(lane: Lane, call: Call): Call {
  if (call === lane.calls.first) lane.claims.clear();
  lane.calls.remove(call);
  call.unwatch?.();
  if (!lane.calls.size) {
    lane.cancelTimer?.();
    for (const tier of lane.tiers) tier.lanes.delete(lane);
  }
  return call;
}

/** Starts every call that can start on these tiers and on those that share a lane with them. */
export function advance(from: readonly Tier[]): void {
  const tiers = new Set(from);
  for (let moved = true; moved; ) {
    const lanes = new Set<Lane>();
    for (const tier of tiers) {
      // A function that is being started has called the limiter. The outer loop will see the change.
      if (tier.starting) return;
      for (const lane of tier.lanes) {
        lanes.add(lane);
        for (const linked of lane.tiers) tiers.add(linked);
      }
    }
    const claimed = new Map<Tier, number>();
    moved = [...lanes]
      .sort((a, b) => firstOf(a).ticket - firstOf(b).ticket)
      .some((lane) => tryFirst(lane, claimed));
  }
  for (const tier of tiers) tier.remote?.rest();
}

function firstOf(lane: Lane): Call {
  return lane.calls.first as Call;
}

/** True when the first call left the lane. If it stays, its claims are added to `claimed`. */
function tryFirst(lane: Lane, claimed: Map<Tier, number>): boolean {
  const call = firstOf(lane);
  const need = (tier: Tier) => call.cost + (claimed.get(tier) ?? 0);
  let claims: Iterable<Tier> = lane.claims;
  lane.cancelTimer?.();
  try {
    // Many calls can share a signal, and this one may not have been told yet.
    throwIfAborted(call.signal);
    const [slowest, wait] = findSlowest(lane, need);
    if (slowest) {
      lane.claims.add(slowest);
      // The time is checked again when the timer fires, so it may fire early or late.
      lane.cancelTimer = slowest.clock.setTimer(() => advance(lane.tiers), wait);
    } else if (lane.tiers.every((tier) => tier.remote?.lease(lenient(tier, need(tier))) ?? true)) {
      start(lane, call);
      return true;
    } else {
      claims = lane.tiers;
    }
  } catch (error) {
    remove(lane, call).reject(error);
    return true;
  }
  for (const tier of claims) claimed.set(tier, need(tier));
  return false;
}

/**
 * The tier that the first call must wait for longest, if any. It throws if a full tier is set to
 * fail rather than wait.
 */
function findSlowest(lane: Lane, need: (tier: Tier) => number): [Tier | undefined, number] {
  let slowest: Tier | undefined;
  let longest = 0;
  let refused = false;
  for (const tier of lane.tiers) {
    const cost = lenient(tier, need(tier));
    const wait = cost > tier.maxRequests ? tier.interval : tier.wait(cost, tier.clock.now());
    refused ||= wait > 0 && (tier.behavior ?? lane.behavior) === "fail";
    if (wait > longest) [slowest, longest] = [tier, Math.ceil(wait)];
  }
  if (slowest && refused) throw new RateLimitError(slowest, firstOf(lane).cost, longest);
  return [slowest, longest];
}

function start(lane: Lane, call: Call): void {
  const { fn, cost } = remove(lane, call);
  for (const tier of lane.tiers) tier.starting = true;
  try {
    call.resolve(fn());
  } catch (error) {
    call.reject(error);
  }
  // The clock is read after the function has run. If the thread was held up, an earlier reading
  // would free the capacity too soon.
  for (const tier of lane.tiers) {
    tier.starting = false;
    if (cost) tier.spend(cost, tier.clock.now());
  }
}
