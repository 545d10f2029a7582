// Follows a chain's logs with one range a poll, however many blocks have come.
//
// A reply is complete up to its last log. The blocks after that are asked for again with each poll,
// until they are old enough for the node to have their logs, and a witness shows that the backend had
// them. Each reply is also tied to what was delivered before: by the heads' parent hashes, by
// beginning with the last logs again, or by a witness.
import type { WireLog } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { ReorganizationError } from "../errors.js";
import { readFinal } from "../history/pages.js";
import { mayHold, showsLogs } from "../logs/bloom.js";
import type { LogPage } from "../logs/readPage.js";
import { searchLogs } from "../logs/search.js";
import { blockHashOf, blockOf } from "../logs/tidy.js";
import { hasBlock, OtherBranchError } from "../logs/witness.js";
import { type BlockId, INDEX_LAG_MS, readHeader, readHeaderUpTo } from "../node.js";
import type { CheckedSelection } from "../selection/select.js";
import { crossCheck } from "./crossCheck.js";
import { LogDelivery } from "./LogDelivery.js";
import type { ChainReader, Changes, Watch } from "./reader.js";
import { isRipe, type SeenHead, SeenHeads } from "./SeenHeads.js";

/** With this many final blocks to go, they are read as history. */
const FAR_BEHIND = 256;

/** No chain mines this many blocks before the node has their logs. */
const FRESH_BLOCKS = 128;

/** Longer than a block takes on most chains, so that the poll for the next block comes first. */
const IDLE_MS = 15_000;

/** The pause before asking again, once the node has been seen to give logs late. */
const LATE_MS = 500;

/** How one poll reads, and what its replies must agree with. */
interface PollPlan {
  readonly from: number;
  /** The block up to which a reply without logs is believed. */
  readonly ripe: BlockId | undefined;
  /** The blocks that the backend must have. */
  readonly witnessed: readonly BlockId[];
  /** The block with whose logs the reply must begin. */
  readonly overlap: BlockId | undefined;
  /** The hashes of all the blocks in the range, if they are known. */
  readonly hashes: ReadonlyMap<number, string> | undefined;
}

export class EventReader implements ChainReader<object> {
  readonly #heads = new SeenHeads();
  readonly #logs: LogDelivery;
  /** The hash of the newest block that the node gave logs of, wanted or not. */
  #loggedHash: string | undefined;
  /** When the last poll began that found the newest delivered block standing. */
  #confirmedAt = -Infinity;
  /** When blocks without logs were last passed. */
  #passedAt = -Infinity;
  #lastHead: SeenHead | undefined;
  #givesLogsLate = false;

  constructor(
    readonly watch: Watch,
    selection: CheckedSelection,
    readonly judgesAbi: boolean,
  ) {
    this.#logs = new LogDelivery(watch, selection);
  }

  async *advance(latest: Head, target: number): Changes<object, number> {
    const { delivered, interval } = this.watch;
    const head = this.#heads.note(latest, delivered.next - 1);
    const final = target - Math.max(delivered.maxReorgDepth, FRESH_BLOCKS);
    if (delivered.position.anchor || final - delivered.next >= FAR_BEHIND) {
      yield* this.#catchUp(head, final);
      return 0;
    }
    if (delivered.next > target) return Infinity;

    const before = delivered.next;
    try {
      await this.#logs.prepare(head);
      yield* this.#poll(head, target);
    } catch (error) {
      if (error instanceof OtherBranchError) this.#heads.forgetFrom(Number(error.blockNumber));
      throw error;
    }
    if (this.judgesAbi && target - delivered.next < FAR_BEHIND) this.#logs.assertFits();
    if (delivered.next > target) return Infinity;
    const untilRipe = head.seenAt + INDEX_LAG_MS - performance.now();
    if (untilRipe <= 0) return delivered.next > before ? 0 : interval;
    const isOnlyHead = delivered.next === head.number && showsLogs(head);
    if (isOnlyHead && !mayHold(head, this.#logs.live.filter())) return IDLE_MS;
    // A timer may fire a moment early.
    return Math.min(untilRipe + 5, this.#givesLogsLate ? LATE_MS : Infinity);
  }

  takeBack(): Promise<object | undefined> {
    this.#confirmedAt = -Infinity;
    this.#heads.forgetFrom(0);
    return this.#logs.takeBack();
  }

  async *#poll(head: SeenHead, target: number): Changes<object> {
    const { node, delivered } = this.watch;
    const plan = await this.#plan(head, target);
    const { from, ripe, hashes } = plan;
    const startedAt = performance.now();
    const witnesses = plan.witnessed.map(hasBlock);
    const range = { from, to: target, witnessesFor: () => witnesses };
    const { live } = this.#logs;
    for await (const given of searchLogs(node, live, range)) {
      assertAgrees(given, plan);
      const filter = live.filter();
      const passed = ripe ? this.#heads.between(delivered.next, ripe.number) : [];
      const page = await crossCheck(node, filter, given, passed, head.number);
      live.learn?.(page.logs);
      if (live.filter() !== filter) break;
      this.#confirmedAt = startedAt;
      const sureTo = Math.max(page.shownTo, Math.min(page.to, ripe?.number ?? -1));
      const logs = page.logs.filter((log) => blockOf(log) <= sureTo);
      const last = logs.at(-1);
      if (last && blockOf(last) >= delivered.next) {
        this.#givesLogsLate ||= head === this.#lastHead;
        yield* this.#logs.deliver(logs);
        this.#loggedHash = blockHashOf(last);
      }
      if (ripe && ripe.number <= page.to && ripe.number >= delivered.next) {
        delivered.pass(ripe);
        this.#passedAt = startedAt;
      }
      // A later page may come from another backend. It must be tied to this one, with no gap between.
      const isTied = hashes !== undefined || page.to <= (ripe?.number ?? -1);
      if (sureTo < page.to || !isTied) break;
    }
    this.#lastHead = head;
  }

  async #plan(head: SeenHead, target: number): Promise<PollPlan> {
    const { tip, next } = this.watch.delivered;
    const isWhole = tip !== undefined && next > tip.number;
    const hashes = isWhole ? this.#heads.chainFrom(tip) : undefined;
    const ripe = await this.#ripe(head, target, this.#ripeBy(head, hashes !== undefined));
    const hasLogs = tip && (tip.count > 0 || tip.hash === this.#loggedHash);
    const overlap = hasLogs && !hashes ? tip : undefined;
    const isTied = hashes || overlap || (ripe && isRipe(ripe, this.#confirmedAt));
    const witnessed = [isTied ? undefined : tip, ripe].filter((block) => block !== undefined);
    return { from: overlap?.number ?? next, ripe, witnessed, overlap, hashes };
  }

  /** The time by which a block must have been ripe for this poll to pass it. */
  #ripeBy(head: SeenHead, isLinked: boolean): number {
    const now = performance.now();
    if (isRipe(head, now) || !this.watch.delivered.tip) return now;
    // Where every hash is known, only passing empty blocks needs a witness, and that can wait.
    if (isLinked) return now - this.#passedAt < INDEX_LAG_MS ? -Infinity : now;
    // A block that was ripe when the tip was last found standing descends from it. So one witness
    // does for both.
    return this.#confirmedAt;
  }

  /** The newest block that is still to be passed, and was ripe at a time. */
  async #ripe(head: Head, target: number, time: number): Promise<SeenHead | undefined> {
    const { node, delivered } = this.watch;
    let ripe = this.#heads.ripe(time, target);
    const isPassed = () => !ripe || ripe.number < delivered.next;
    // With confirmations, the target may never have been seen as the head.
    if (isPassed() && (this.#heads.ripe(time)?.number ?? -1) > target) {
      ripe = { ...(await readHeaderUpTo(node, target, head)), seenAt: performance.now() };
    }
    return isPassed() ? undefined : ripe;
  }

  /** Reads history up to the anchor, which is set to block `final` unless a cursor brought one. */
  async *#catchUp(head: Head, final: number): Changes<object> {
    const { node, delivered } = this.watch;
    let { anchor } = delivered.position;
    if (anchor) {
      if ((await readHeader(node, anchor.number)).hash !== anchor.hash) {
        throw new ReorganizationError(anchor.number);
      }
    } else {
      const { number, hash } = await readHeaderUpTo(node, final, head);
      const { tip } = delivered;
      if (tip && (await readHeader(node, tip.number)).hash !== tip.hash) {
        throw new OtherBranchError(tip.number);
      }
      anchor = { number, hash };
      delivered.update({ anchor });
    }
    await this.#logs.prepare(head);
    const range = { from: delivered.next, to: anchor.number };
    for await (const page of readFinal(node, this.#logs.history, range)) {
      yield* this.#logs.deliver(page.logs);
      delivered.update({ next: page.to + 1 });
      yield undefined;
    }
    const { tip } = delivered;
    if (tip?.number === anchor.number && tip.hash !== anchor.hash) {
      throw new ReorganizationError(anchor.number);
    }
    delivered.pass(anchor);
    delivered.update({ anchor: undefined });
    this.#confirmedAt = -Infinity;
  }
}

/** Throws unless a page is of the chain that the plan knows. */
function assertAgrees({ from, logs }: LogPage, { overlap, hashes, ripe }: PollPlan): void {
  const isIn = (log: WireLog | undefined, { hash }: BlockId) => log && blockHashOf(log) === hash;
  if (overlap?.number === from && !isIn(logs[0], overlap)) throw new OtherBranchError(from);
  for (const log of logs) {
    const number = blockOf(log);
    const hash = number === ripe?.number ? ripe.hash : hashes?.get(number);
    if (hash && !isIn(log, { number, hash })) throw new OtherBranchError(number);
  }
}
