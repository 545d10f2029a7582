import { NodeBehindError, ReorganizationError } from "../errors.js";
import { type ChainHeader, findHeader, type NodeAccess, readHeader } from "../node.js";
import type { ForkFinder } from "./ForkFinder.js";
import type { Trail } from "./Trail.js";

/** Turns blocks into what a watcher yields. Each method updates the trail before every value. */
export interface Deliverer<Value> {
  readonly withTransactions?: boolean;
  /** Delivers linked blocks, the first of which is the trail's next. */
  add(trail: Trail, headers: readonly ChainHeader[]): AsyncIterable<Value> | Iterable<Value>;
  /** Takes one step back along the trail, and gives what announces that, if anything does. */
  takeBack(trail: Trail): Value | undefined;
  /** Delivers the blocks up to `last` without their headers, and yields `undefined` between ranges. */
  readHistory?(trail: Trail, last: number): AsyncIterable<Value | undefined>;
  /** Called whenever everything that the chain has so far is delivered. */
  onCaughtUp?(): void;
}

/** What a look needs, which stays the same from one to the next. */
export interface Watch<Value> {
  readonly node: NodeAccess;
  readonly trail: Trail;
  readonly forks: ForkFinder;
  readonly deliverer: Deliverer<Value>;
  readonly confirmations: number;
}

/** Whether to look again at once, after the usual pause, or soon because the node seems to lag. */
export type NextLook = "more" | "caught-up" | "unsure";

/** The most headers that are asked for together. */
const STRIDE = 32;

/** Looks at the chain once, and yields what has changed, or the first part of it. */
export async function* look<Value>(
  watch: Watch<Value>,
): AsyncGenerator<Value | undefined, NextLook> {
  const { node, trail, forks, deliverer } = watch;
  if (trail.place.anchor) yield* catchUp(watch, trail.place.anchor);
  const head = await readHeader(node, "latest");
  const target = head.number - watch.confirmations + 1;
  const final = target - trail.depth;
  const isFarBehind = deliverer.readHistory && final - trail.next >= STRIDE;
  const last = Math.min(target, trail.next + STRIDE - 1);
  const headers = isFarBehind ? [] : await readLinked(watch, head, last);

  const { tip } = trail;
  const [first] = headers;
  if (tip && !(first && trail.leadsTo(first))) {
    const standing = await forks.lastStanding(head, tip);
    if (standing === undefined) return "unsure";
    while (trail.tip && trail.tip.number > standing) {
      const value = deliverer.takeBack(trail);
      if (value) yield value;
    }
    if (standing < tip.number) return "more";
    // Two backends disagree: one has our newest block, and the other has a child of a different
    // block.
    if (first) throw new NodeBehindError(first.number);
  }
  forks.reset();

  if (isFarBehind) {
    const { number, hash } = await readHeader(node, final);
    trail.update({ anchor: { number, hash } });
  } else if (first) yield* deliverer.add(trail, headers);
  if (trail.next <= target) return "more";
  deliverer.onCaughtUp?.();
  return "caught-up";
}

/** Reads history up to the anchor, which then becomes the block that the next header must follow. */
async function* catchUp<Value>(
  { node, trail, deliverer }: Watch<Value>,
  { number, hash }: { number: number; hash: string },
): AsyncGenerator<Value | undefined, void> {
  if ((await readHeader(node, number)).hash !== hash) throw new ReorganizationError(number);
  yield* deliverer.readHistory?.(trail, number) ?? [];
  if (trail.tip?.number !== number) trail.add({ number, hash, logs: [], count: 0 });
  else if (trail.tip.hash !== hash) throw new ReorganizationError(number);
  trail.update({ anchor: undefined });
}

/** The headers from the trail's next block to `last`, as far as they arrive and form a chain. */
async function readLinked(
  { node, trail, deliverer: { withTransactions } }: Watch<unknown>,
  head: ChainHeader,
  last: number,
): Promise<ChainHeader[]> {
  const numbers = Array.from({ length: last - trail.next + 1 }, (_, i) => trail.next + i);
  const replies = await Promise.allSettled(
    numbers.map((number) =>
      number === head.number && !withTransactions
        ? head
        : findHeader(node, number, withTransactions),
    ),
  );
  const headers: ChainHeader[] = [];
  for (const reply of replies) {
    const header = reply.status === "fulfilled" ? reply.value : undefined;
    const parent = headers.at(-1);
    if (header && (!parent || header.parentHash === parent.hash)) headers.push(header);
    else if (parent) break;
    else throw reply.status === "rejected" ? reply.reason : new NodeBehindError(trail.next);
  }
  return headers;
}
