// Follows a chain's logs with one range a poll, however many blocks have come.
import type { WireLog } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { ReorganizationError } from "../errors.js";
import { readFinal } from "../history/pages.js";
import { mayHold, showsLogs } from "../logs/bloom.js";
import type { LogPage } from "../logs/readPage.js";
import { searchLogs } from "../logs/search.js";
import { blockHashOf, blockOf } from "../logs/tidy.js";
import { OtherBranchError } from "../logs/witness.js";
import { type BlockId, INDEX_LAG_MS, readHeader, readHeaderUpTo } from "../node.js";
import type { CheckedSelection } from "../selection/select.js";
import { crossCheck } from "./crossCheck.js";
import { LogDelivery } from "./LogDelivery.js";
import { type PollPlan, PollPlanner } from "./PollPlanner.js";
import {
  CHECKPOINT,
  type ChainReader,
  type Changes,
  NO_PAUSE,
  type Pause,
  UNTIL_NEXT_HEAD,
  type Watch,
} from "./reader.js";
import { type SeenHead, SeenHeads } from "./SeenHeads.js";

/** With this many final blocks to go, they are read as history. */
const FAR_BEHIND = 256;

/** No chain mines this many blocks before the node has their logs. */
const FRESH_BLOCKS = 128;

/** Longer than a block takes on most chains, so that the poll for the next block comes first. */
const IDLE_MS = 15_000;

/** The pause before asking again, once the node has been seen to give logs late. */
const LATE_MS = 500;

export class EventReader implements ChainReader<object> {
  readonly #heads = new SeenHeads();
  readonly #logs: LogDelivery;
  readonly #planner: PollPlanner;
  #lastHead: SeenHead | undefined;
  #givesLogsLate = false;

  constructor(
    readonly watch: Watch,
    selection: CheckedSelection,
    /** Whether to throw, once near the head, if the ABI has read no log of some event. */
    readonly refusesUnfitAbi: boolean,
  ) {
    this.#logs = new LogDelivery(watch, selection);
    this.#planner = new PollPlanner(watch, this.#heads, this.#logs.live.size);
  }

  async *advance(latest: Head, target: number): Changes<object, Pause> {
    const { delivered, interval } = this.watch;
    const head = this.#heads.note(latest, delivered.next - 1);
    const anchor = await this.#findAnchor(head, target);
    if (anchor) {
      yield* this.#catchUp(head, anchor);
      return NO_PAUSE;
    }
    if (delivered.next > target) return UNTIL_NEXT_HEAD;

    const before = delivered.next;
    try {
      await this.#logs.prepare(head);
      yield* this.#poll(head, target);
    } catch (error) {
      if (error instanceof OtherBranchError) this.#heads.forgetFrom(Number(error.blockNumber));
      if (this.#logs.splitsAfter(error)) return NO_PAUSE;
      throw error;
    }
    if (this.refusesUnfitAbi && target - delivered.next < FAR_BEHIND) this.#logs.assertFits();
    if (delivered.next > target) return UNTIL_NEXT_HEAD;
    const untilRipe = head.seenAt + INDEX_LAG_MS - performance.now();
    if (untilRipe <= 0) return delivered.next > before ? NO_PAUSE : interval;
    const isOnlyHead = delivered.next === head.number && showsLogs(head);
    if (isOnlyHead && !mayHold(head, this.#logs.live.filter())) return IDLE_MS;
    // A timer may fire a moment early.
    return Math.min(untilRipe + 5, this.#givesLogsLate ? LATE_MS : Infinity);
  }

  takeBack(): Promise<object | undefined> {
    this.#planner.confirmedAt = -Infinity;
    this.#heads.forgetFrom(0);
    return this.#logs.takeBack();
  }

  async *#poll(head: SeenHead, target: number): Changes<object> {
    const { node, delivered } = this.watch;
    const plan = await this.#planner.plan(head, target);
    const { from, ripe, hashes, witnesses } = plan;
    const startedAt = performance.now();
    const range = { from, to: target, witnessesFor: () => witnesses };
    const { live } = this.#logs;
    for await (const given of searchLogs(node, live, range)) {
      if (plan.isUntied) {
        if (given.logs.length === 0) continue;
        this.#planner.confirmedAt = -Infinity;
        return yield* this.#poll(head, target);
      }
      assertAgrees(given, plan);
      const filter = live.filter();
      const passed = ripe ? this.#heads.between(delivered.next, ripe.number) : [];
      const page = await crossCheck(node, filter, given, passed, plan.isBelieved);
      live.learn?.(page.logs);
      if (live.filter() !== filter) break;
      this.#planner.confirmedAt = startedAt;
      const sureTo = Math.max(page.shownTo, Math.min(page.to, ripe?.number ?? -1));
      const logs = page.logs.filter((log) => blockOf(log) <= sureTo);
      const last = logs.at(-1);
      if (last && blockOf(last) >= delivered.next) {
        this.#givesLogsLate ||= head === this.#lastHead;
        yield* this.#logs.deliver(logs);
        this.#planner.loggedHash = blockHashOf(last);
      }
      if (ripe && ripe.number <= page.to && ripe.number >= delivered.next) {
        delivered.pass(ripe);
        this.#planner.passedAt = startedAt;
      }
      // A later page may come from another backend. It must be tied to this one, with no gap between.
      const isTied = hashes !== undefined || page.to <= (ripe?.number ?? -1);
      if (sureTo < page.to || !isTied) break;
    }
    this.#lastHead = head;
  }

  /** The last block to read as history, if the watcher is far behind. A cursor may bring one. */
  async #findAnchor(head: Head, target: number): Promise<BlockId | undefined> {
    const { node, delivered } = this.watch;
    const { tip, next, position } = delivered;
    const stands = async ({ number, hash }: BlockId) =>
      (await readHeader(node, number)).hash === hash;
    if (position.anchor) {
      if (await stands(position.anchor)) return position.anchor;
      throw new ReorganizationError(position.anchor.number);
    }
    const final = target - Math.max(delivered.maxReorgDepth, FRESH_BLOCKS);
    if (final - next < FAR_BEHIND) return undefined;
    const { number, hash } = await readHeaderUpTo(node, final, head);
    // All the heights up to `final` may be without a block.
    if (number < next) return undefined;
    if (tip && !(await stands(tip))) throw new OtherBranchError(tip.number);
    return { number, hash };
  }

  async *#catchUp(head: Head, anchor: BlockId): Changes<object> {
    const { node, delivered } = this.watch;
    delivered.update({ anchor });
    await this.#logs.prepare(head);
    const range = { from: delivered.next, to: anchor.number };
    for await (const page of readFinal(node, this.#logs.history, range)) {
      yield* this.#logs.deliver(page.logs);
      delivered.update({ next: page.to + 1 });
      yield CHECKPOINT;
    }
    const { tip } = delivered;
    if (tip?.number === anchor.number && tip.hash !== anchor.hash) {
      throw new ReorganizationError(anchor.number);
    }
    delivered.pass(anchor);
    delivered.update({ anchor: undefined });
    this.#planner.confirmedAt = -Infinity;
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
