import type { Head } from "@ethin/jsonrpc/internal/head";
import { NodeBehindError, ReorganizationError } from "../errors.js";
import { type BlockId, findHeader, type NodeAccess, readHeaderUpTo } from "../node.js";
import type { Deliveries } from "./Deliveries.js";

/**
 * A cursor that is ahead of the node may be of a chain that got shorter, or the node may lag. We take
 * it as shorter only when the head has not moved for this many checks and this long. A step back that
 * would end the watcher needs longer.
 */
const STANDSTILL = { checks: 10, ms: 2000, fatalMs: 60_000 };

/** Finds where the node's chain parts from the one that was delivered. */
export class ForkFinder {
  /** The highest head so far. The follower of the head steps back from it only for a good reason. */
  #highest = -1;
  #checks = 0;
  #stillSince = 0;

  constructor(
    readonly node: NodeAccess,
    readonly delivered: Deliveries,
  ) {}

  note(head: Head): void {
    if (head.number <= this.#highest) return;
    this.#highest = head.number;
    this.#restart();
  }

  /**
   * The number of the newest delivered block that still stands, -1 if none does, or `undefined` if it
   * is too early to say.
   */
  async lastStanding(head: Head, tip: BlockId): Promise<number | undefined> {
    const atTip = await findHeader(this.node, tip.number);
    if (atTip) this.#restart();
    else if (head.number === tip.number) throw new NodeBehindError(tip.number);
    else if (head.number < tip.number && !this.#isShorter(head, tip)) return undefined;

    const { blocks, isTrimmed } = this.delivered.position;
    let header = atTip ?? head;
    for (const { number, hash } of blocks.toReversed()) {
      if (number > header.number) continue;
      if (header.parentHash === hash) return number;
      header = await readHeaderUpTo(this.node, number, header);
      if (header.hash === hash) return number;
    }
    if (isTrimmed) throw new ReorganizationError((blocks[0] as BlockId).number);
    return -1;
  }

  #restart(): void {
    this.#checks = 0;
    this.#stillSince = performance.now();
  }

  #isShorter(head: Head, tip: BlockId): boolean {
    const { blocks, isTrimmed } = this.delivered.position;
    const isReplacing = blocks.some((it) => it.number === head.number && it.hash !== head.hash);
    if (this.#highest >= tip.number || isReplacing) return true;
    const isFatal = isTrimmed && head.number < (blocks[0] as BlockId).number;
    const ms = isFatal ? STANDSTILL.fatalMs : STANDSTILL.ms;
    return ++this.#checks >= STANDSTILL.checks && performance.now() - this.#stillSince >= ms;
  }
}
