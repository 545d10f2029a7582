import { NodeBehindError, ReorganizationError } from "../errors.js";
import { type ChainHeader, findHeader, type NodeAccess, readHeader } from "../node.js";
import type { Delivered, Trail } from "./Trail.js";

/**
 * A chain that got shorter looks just like a backend that lags. We take it as shorter only when,
 * for this many looks and this long, the head has not moved and no backend has shown the newest
 * delivered block.
 */
const SHORTER = { looks: 10, ms: 2000 };

/**
 * Believing a head beyond the limit of a reorganization ends the watcher. So it must also have stood
 * still for a few block times, in which a backend that merely lags would have moved.
 */
const FAR_SHORTER = { blockTimes: 3, mostMs: 60_000 };

/** Finds where the node's chain parts from the one that was delivered. */
export class ForkFinder {
  /** The highest head that was seen since the newest delivered block went missing. */
  #low: { head: ChainHeader; looks: number; dueAt: number } | undefined;

  constructor(
    readonly node: NodeAccess,
    readonly trail: Trail,
  ) {}

  /** Says that the node was seen to have the newest delivered block. */
  reset(): void {
    this.#low = undefined;
  }

  /** The newest delivered block that still stands, or `undefined` if it is too early to say. */
  async lastStanding(latest: ChainHeader, tip: Delivered): Promise<number | undefined> {
    const atTip = latest.number === tip.number ? latest : await findHeader(this.node, tip.number);
    if (!atTip && latest.number > tip.number) throw new NodeBehindError(tip.number);
    const from = atTip ?? (await this.#believedHead(latest, tip));
    if (!from) return undefined;
    this.reset();
    const standing = await this.#walkBack(from);
    if (!this.#canGoBackTo(standing, tip)) throw new ReorganizationError(standing + 1);
    return standing;
  }

  #canGoBackTo(block: number, tip: Delivered): boolean {
    const { start, blocks } = this.trail.place;
    // Whatever happened before the first watched block, there is nothing to take back there.
    const last = Math.max(block, start - 1);
    const isKnown = this.trail.at(last) !== undefined || blocks[0]?.number === start;
    return isKnown && tip.number - last <= this.trail.depth;
  }

  async #believedHead(head: ChainHeader, tip: Delivered): Promise<ChainHeader | undefined> {
    const delivered = this.trail.at(head.number);
    if (delivered && delivered.hash !== head.hash) return head;
    if (!this.#low || head.number > this.#low.head.number) {
      const ms = this.#canGoBackTo(head.number, tip) ? 0 : await this.#fewBlockTimes(head);
      this.#low = { head, looks: 0, dueAt: performance.now() + Math.max(SHORTER.ms, ms) };
    }
    const low = this.#low;
    const isStuck = ++low.looks >= SHORTER.looks && performance.now() >= low.dueAt;
    return isStuck ? low.head : undefined;
  }

  async #fewBlockTimes({ number, wire }: ChainHeader): Promise<number> {
    const parent = number > 0 ? await findHeader(this.node, number - 1) : undefined;
    const seconds = Number(wire.timestamp) - Number(parent?.wire.timestamp) || 0;
    return Math.min(FAR_SHORTER.mostMs, FAR_SHORTER.blockTimes * 1000 * seconds);
  }

  /** Stops at a block that both chains have, or at the first that the trail has no hash for. */
  async #walkBack(from: ChainHeader): Promise<number> {
    for (let header = from; ; header = await readHeader(this.node, header.number - 1)) {
      const { number, hash, parentHash } = header;
      if ((this.trail.at(number)?.hash ?? hash) === hash) return number;
      if ((this.trail.at(number - 1)?.hash ?? parentHash) === parentHash) return number - 1;
    }
  }
}
