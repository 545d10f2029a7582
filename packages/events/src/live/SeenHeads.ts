import type { Head } from "@ethin/jsonrpc/internal/head";
import { type BlockId, INDEX_LAG_MS } from "../node.js";

export interface SeenHead extends Head {
  /** When the watcher first had it. */
  readonly seenAt: number;
}

/** A block is ripe once every backend has had the time to index it, and to leave other branches. */
export const isRipe = ({ seenAt }: SeenHead, time: number) => seenAt + INDEX_LAG_MS <= time;

/** How many heads are remembered, for a watcher that waits for many confirmations. */
const KEPT = 256;

/** The heads that a watcher has had and not yet passed, oldest first. A fast chain skips most blocks. */
export class SeenHeads {
  #heads: SeenHead[] = [];

  /** Notes the head, and forgets those before block `oldest`. */
  note(head: Head, oldest: number): SeenHead {
    const newest = this.#heads.at(-1);
    if (newest?.hash === head.hash) return newest;
    const isReplaced = ({ number, hash }: SeenHead) =>
      number >= head.number || (number === head.number - 1 && hash !== head.parentHash);
    const kept = this.#heads.filter((seen) => seen.number >= oldest && !isReplaced(seen));
    const seen = { ...head, seenAt: performance.now() };
    this.#heads = [...kept.slice(-KEPT), seen];
    return seen;
  }

  forgetFrom(block: number): void {
    this.#heads = this.#heads.filter(({ number }) => number < block);
  }

  between(first: number, last: number): SeenHead[] {
    return this.#heads.filter(({ number }) => number >= first && number <= last);
  }

  /** The newest head that the watcher had at a time. */
  seenBy(time: number): SeenHead | undefined {
    return this.#heads.findLast(({ seenAt }) => seenAt <= time);
  }

  /** The newest head up to block `last` that was ripe at a time. */
  ripe(time: number, last = Infinity): SeenHead | undefined {
    return this.#heads.findLast((head) => head.number <= last && isRipe(head, time));
  }

  /** The hash of each block after `block`, if the heads form a chain from it with none missing. */
  chainFrom(block: BlockId): Map<number, string> | undefined {
    const later = this.#heads.filter(({ number }) => number > block.number);
    const isChain = later.every(({ parentHash }, i) => parentHash === (later[i - 1] ?? block).hash);
    if (later.length === 0 || !isChain) return undefined;
    return new Map(later.map(({ number, hash }) => [number, hash]));
  }
}
