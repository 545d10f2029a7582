import type { WireLog } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { sleep, throwIfAborted } from "@ethin/utils";
import { NodeBehindError, ReorganizationError } from "../errors.js";
import { readEarlierChildren, searchFor } from "../history/children.js";
import { UnsteadyChainError } from "../history/pages.js";
import { longestChoice, type RangelessFilter, toMatcher, widenFilter } from "../logs/filter.js";
import { limitsOf } from "../logs/lessons.js";
import { FIRST_STREAMED_SIZE } from "../logs/RangeSize.js";
import type { Search } from "../logs/search.js";
import { blockHashOf, blockOf, byBlock, byPlace } from "../logs/tidy.js";
import { INDEX_LAG_MS, isRefusal, readHeaderUpTo } from "../node.js";
import { Children } from "../selection/Children.js";
import { createDecoder, type LogDecoder } from "../selection/decoder.js";
import { addDetails, readDetails } from "../selection/details.js";
import type { CheckedSelection } from "../selection/select.js";
import type { Changes, Watch } from "./reader.js";

/** Turns the logs of a chain into a watcher's events, and takes them back. */
export class LogDelivery {
  /** The search for old blocks. */
  readonly history: Search;
  /** The search for new ones. To stay one call, it applies a list that is too long itself. */
  readonly live: Search;
  readonly #decoder: LogDecoder;
  readonly #children: Children | undefined;
  readonly #matches: (log: WireLog) => boolean;
  #widened: { from: RangelessFilter; filter: RangelessFilter } | undefined;
  #mayWiden = true;
  /** The earlier blocks whose children are still to be read. */
  #unread: "all" | "none" | { from: number } = "all";
  /** Set when a reorganization has reached the blocks before the start. */
  #isBranchNew = false;

  constructor(
    readonly watch: Watch,
    readonly selection: CheckedSelection,
  ) {
    const { factory, filter } = selection;
    this.#decoder = createDecoder(selection);
    this.#children = factory && new Children(factory, filter);
    this.#matches = toMatcher(filter);
    this.history = searchFor(selection, this.#children, FIRST_STREAMED_SIZE);
    this.live = {
      ...searchFor(selection, this.#children, FIRST_STREAMED_SIZE),
      filter: () => this.#liveFilter(),
    };
  }

  assertFits(): void {
    this.#decoder.assertFits();
  }

  /** Brings a factory's children to the watcher's place. A cursor holds none of them. */
  async prepare(head: Head): Promise<void> {
    const { node, delivered } = this.watch;
    const children = this.#children;
    if (!children) return;
    children.forgetFrom(delivered.next);
    if (this.#unread === "none") return;
    // The children depend on the blocks before the start, so a change to those must be noticed.
    if (!delivered.tip && !delivered.position.anchor && delivered.next > 0) {
      delivered.pass(await readHeaderUpTo(node, delivered.next - 1, head));
    }
    // The new branch came all at once, so the node may lack the logs of any of its blocks.
    if (this.#isBranchNew) await sleep(INDEX_LAG_MS, node);
    this.#isBranchNew = false;
    const start = this.#unread === "all" ? {} : this.#unread;
    const bounds = { ...start, to: delivered.next - 1, height: head.number, head };
    await readEarlierChildren({ ...node, isPatient: true }, children, bounds, {
      concurrency: this.selection.concurrency,
      maxReorgDepth: delivered.maxReorgDepth,
      onPage: (from) => {
        this.#unread = { from };
      },
    }).catch((cause) => {
      // A watcher waits until the backends agree.
      throw cause instanceof UnsteadyChainError ? new NodeBehindError(bounds.to, { cause }) : cause;
    });
    this.#unread = "none";
  }

  /** Yields the events of whole blocks, which follow those that were delivered or begin with the last. */
  async *deliver(all: readonly WireLog[]): Changes<object> {
    const { node, delivered } = this.watch;
    const fresh = all.filter((log) => blockOf(log) >= delivered.next);
    this.#children?.add(fresh);
    const wanted = fresh.filter((log) => this.#isWanted(log));
    for await (const logs of readDetails(node, this.selection, wanted)) {
      for (const [number, ofBlock] of byBlock(logs)) yield* this.#deliverBlock(number, ofBlock);
    }
    const last = fresh.at(-1);
    if (last) delivered.pass({ number: blockOf(last), hash: blockHashOf(last) });
  }

  /** Some endpoints refuse a filter without its list. Says whether this one is now split instead. */
  splitsAfter(error: unknown): boolean {
    if (!this.#widened || !isRefusal(error)) return false;
    this.#widened = undefined;
    this.#mayWiden = false;
    return true;
  }

  async takeBack(): Promise<object | undefined> {
    const { node, delivered } = this.watch;
    const { tip } = delivered;
    let log = tip?.logs[tip.count - 1];
    if (log) {
      // The cursor may be from a watcher without `include`, and the node may have dropped the block.
      const detailed = await addDetails(node, this.selection, [log]).catch(() => undefined);
      throwIfAborted(node.signal);
      log = detailed?.[0] ?? log;
    }
    delivered.takeBack();
    if (this.#children) this.#doubtChildren(this.#children);
    return log && this.#decoder.decode(log, true);
  }

  /** With no delivered block left standing, the blocks before the start may have changed too. */
  #doubtChildren(children: Children): void {
    const { tip, next, maxReorgDepth } = this.watch.delivered;
    const isBeforeStart = !tip || tip.number < next - 1;
    const from = Math.max(
      children.factory.fromBlock ?? 0,
      next - (isBeforeStart ? maxReorgDepth : 0),
    );
    children.forgetFrom(from);
    this.#isBranchNew ||= isBeforeStart;
    const unread = this.#unread;
    if (unread === "all") return;
    if (unread === "none" ? isBeforeStart : from < unread.from) this.#unread = { from };
  }

  *#deliverBlock(number: number, given: readonly WireLog[]): Generator<object, void> {
    const { delivered } = this.watch;
    const hash = blockHashOf(given[0] as WireLog);
    const { tip } = delivered;
    if (tip?.number === number && tip.hash !== hash) throw new ReorganizationError(number);
    const held = tip?.number === number ? tip.logs.slice(0, tip.count) : [];
    const logs = [...held, ...given.slice(countUpTo(given, held))];
    for (let count = held.length + 1; count <= logs.length; count++) {
      const event = this.#decoder.decode(logs[count - 1] as WireLog);
      delivered.add({ number, hash, logs, count });
      if (event) yield event;
    }
    delivered.pass({ number, hash });
  }

  #isWanted(log: WireLog): boolean {
    return this.#children?.isWanted(log) ?? (!this.#widened || this.#matches(log));
  }

  #liveFilter(): RangelessFilter {
    const from = this.history.filter();
    if (this.#widened?.from === from) return this.#widened.filter;
    const { alternatives } = limitsOf(this.watch.node);
    if (!this.#mayWiden || longestChoice(from) <= alternatives) return from;
    this.#widened = { from, filter: widenFilter(from, alternatives) };
    return this.#widened.filter;
  }
}

/**
 * How many of a block's logs come no later than the last that is held. They go by their place, since
 * a cursor may also hold logs of events that the ABI lacks.
 */
function countUpTo(logs: readonly WireLog[], held: readonly WireLog[]): number {
  const last = held.at(-1);
  if (!last) return 0;
  const earlier = logs.filter((log) => byPlace(log, last) < 0).length;
  const atPlace = (all: readonly WireLog[]) => all.filter((log) => !byPlace(log, last)).length;
  return earlier + Math.min(atPlace(held), atPlace(logs));
}
