// Decides what a poll asks for, and which blocks without logs it may pass.
//
// A reply is complete up to its last log. The blocks after that are asked for again with each poll,
// until they are old enough for the node to have their logs, and a witness shows that the backend had
// them. Each reply is also tied to what was delivered before: by the heads' parent hashes, by
// beginning with the last logs again, or by a witness.
import { refusesPastHead } from "../logs/lessons.js";
import type { RangeSize } from "../logs/RangeSize.js";
import { hasBlock, servesLogsOf, type Witness } from "../logs/witness.js";
import { BACKEND_LAG_MS, type BlockId, INDEX_LAG_MS, readHeaderUpTo } from "../node.js";
import type { Watch } from "./reader.js";
import { isRipe, type SeenHead, type SeenHeads } from "./SeenHeads.js";

/** On the fastest chains, this many blocks take the place of `BACKEND_LAG_MS`. */
const MOST_ASKED_AGAIN = 192;

/** How often the blocks that have waited for `BACKEND_LAG_MS` are passed. */
const PASS_EVERY = { ms: 15_000, blocks: 128 };

/** How one poll reads, and what its replies must agree with. */
export interface PollPlan {
  readonly from: number;
  /** The block up to which the poll passes blocks without logs. */
  readonly ripe: BlockId | undefined;
  /** Whether a lagging backend is ruled out up to `ripe`, even if a witness goes to another one. */
  readonly isBelieved: boolean;
  readonly witnesses: readonly Witness[];
  /** The block with whose logs the reply must begin. */
  readonly overlap: BlockId | undefined;
  /** The hashes of all the blocks in the range, if they are known. */
  readonly hashes: ReadonlyMap<number, string> | undefined;
  /** Set if nothing ties the reply to what was delivered. It only shows whether there are logs. */
  readonly isUntied: boolean;
}

export class PollPlanner {
  /** The hash of the newest block that the node gave logs of, wanted or not. */
  loggedHash: string | undefined;
  /** When the last poll began that found the newest delivered block standing. */
  confirmedAt = -Infinity;
  /** When blocks without logs were last passed. */
  passedAt = -Infinity;

  constructor(
    readonly watch: Watch,
    readonly heads: SeenHeads,
    readonly size: RangeSize,
  ) {}

  async plan(head: SeenHead, target: number): Promise<PollPlan> {
    const { node, delivered } = this.watch;
    const { tip, next } = delivered;
    const hashes = tip && next > tip.number ? this.heads.chainFrom(tip) : undefined;
    const hasLogs = tip && (tip.count > 0 || tip.hash === this.loggedHash);
    const overlap = hasLogs && !hashes ? tip : undefined;
    const from = overlap?.number ?? next;

    const ripeBy = this.#ripeBy(head, hashes !== undefined);
    const mayPass = this.heads.ripe(performance.now()) !== undefined;
    const isStrict = mayPass && (await refusesPastHead(node, head.number));
    const waitsOutLag = mayPass && !isStrict && this.#canWaitOutLag(head, from, target);
    const last = waitsOutLag ? Math.min(target, this.#lastPastLag(head)) : target;
    const isDue = !waitsOutLag || this.#isPassDue(last - next);
    const ripe = isDue ? await this.#findRipe(head, last, ripeBy, last === target) : undefined;

    const isTied = !tip || hashes || overlap || (ripe && isRipe(ripe, this.confirmedAt));
    // A block that old is seldom replaced, so its witness can wait for a poll that finds something.
    const isTipOld = waitsOutLag && tip !== undefined && tip.number <= this.#lastPastLag(head);
    const isTipConfirmed = performance.now() - this.confirmedAt < 2 * PASS_EVERY.ms;
    const isUntied = !isTied && !ripe && isTipOld && isTipConfirmed;
    const witnesses = [
      ...(tip && !isTied && !isUntied ? [hasBlock(tip)] : []),
      ...(ripe ? [hasBlock(ripe)] : []),
      ...(ripe && waitsOutLag ? [servesLogsOf(ripe)] : []),
    ];
    const isBelieved = isStrict || waitsOutLag;
    return { from, ripe, isBelieved, witnesses, overlap, hashes, isUntied };
  }

  /**
   * Asking for the same blocks for longer takes no more calls, while they fit one range. A slow chain
   * has no need of it: each of its blocks is seen as the head, and can be asked for by hash.
   */
  #canWaitOutLag(head: SeenHead, from: number, target: number): boolean {
    const { tip, next } = this.watch.delivered;
    const isEachSeen = tip
      ? this.heads.chainFrom(tip) !== undefined
      : this.heads.between(next, head.number).length > head.number - next;
    const isSlow = isEachSeen && isRipe(head, performance.now());
    return !isSlow && this.size.fits(target - from + 1);
  }

  /** The newest block that even a backend that lags has by now. */
  #lastPastLag(head: SeenHead): number {
    const old = this.heads.seenBy(performance.now() - BACKEND_LAG_MS);
    return Math.max(old?.number ?? -1, head.number - MOST_ASKED_AGAIN);
  }

  /** All watchers are due at the same times, so that they share their witnesses. */
  #isPassDue(waiting: number): boolean {
    const { ms, blocks } = PASS_EVERY;
    return Math.floor(performance.now() / ms) * ms > this.passedAt || waiting >= blocks;
  }

  /** The time by which a block must have been ripe for this poll to pass it. */
  #ripeBy(head: SeenHead, isLinked: boolean): number {
    const now = performance.now();
    if (isRipe(head, now) || !this.watch.delivered.tip) return now;
    // Where every hash is known, only passing empty blocks needs a witness, and that can wait.
    if (isLinked) return now - this.passedAt < INDEX_LAG_MS ? -Infinity : now;
    // A block that was ripe when the tip was last found standing descends from it. So one witness
    // does for both.
    return this.confirmedAt;
  }

  /** The newest block up to `last` that is still to be passed, and was ripe at a time. */
  async #findRipe(head: SeenHead, last: number, time: number, isLastTarget: boolean) {
    const { node, delivered } = this.watch;
    let ripe = this.heads.ripe(time, last);
    const isPassed = () => !ripe || ripe.number < delivered.next;
    // With confirmations, the target may never have been seen as the head.
    if (isLastTarget && isPassed() && (this.heads.ripe(time)?.number ?? -1) > last) {
      ripe = { ...(await readHeaderUpTo(node, last, head)), seenAt: performance.now() };
    }
    return isPassed() ? undefined : ripe;
  }
}
