// Checks the logs of the newest blocks. A node announces a block before it gives its logs, and a
// gateway may part a request from its witness. A header's bloom shows where either could matter.
import type { WireLog } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { sleep, throwIfAborted } from "@ethin/utils";
import { NodeBehindError } from "../errors.js";
import { mayHold, showsLogs } from "../logs/bloom.js";
import { type RangelessFilter, toMatcher } from "../logs/filter.js";
import { findMarker, withMarker } from "../logs/marker.js";
import type { LogPage } from "../logs/readPage.js";
import { readRange } from "../logs/readRange.js";
import { blockHashOf, blockOf, byBlock } from "../logs/tidy.js";
import { hasBlock, hasLogsOf, OtherBranchError, type Witness } from "../logs/witness.js";
import { INDEX_LAG_MS, type NodeAccess, readHeight, readInGroups } from "../node.js";
import { readAncestry } from "./ancestry.js";

/** A chain with more fresh blocks than are checked mines another in about this time. */
const NEXT_BLOCK_MS = 400;

/** The blocks at which the checks begin and end. */
export interface RecentBlocks {
  readonly top: Head;
  /** The head when the reading began. */
  readonly height: number;
  /** The first block that a backend may lack, if a gateway has parted it from its witness. */
  readonly firstLagging: number;
  /** The first block whose header is read. */
  readonly firstChecked: number;
  /** The first block that was mined so lately that the node may not give its logs yet. */
  readonly firstFresh: number;
  /** The first that may be as new to the node, if that took in several blocks at once. */
  readonly firstLate: number;
  /** No header is read for this block or those before it. */
  readonly settled: number;
}

/** The pages of a reading that end after the settled blocks, and the logs that they left out. */
export class RecentLogs {
  readonly #logs: Map<number, WireLog[]>;
  readonly #startedAt = performance.now();

  constructor(
    readonly node: NodeAccess,
    readonly filter: RangelessFilter,
    readonly pages: readonly LogPage[],
    readonly blocks: RecentBlocks,
  ) {
    this.#logs = byBlock(pages.flatMap((page) => page.logs));
  }

  /** Gives all the logs. Throws an `OtherBranchError` unless they are of the chain that ends in `top`. */
  async complete(): Promise<WireLog[]> {
    const { firstChecked, firstFresh, firstLate } = this.blocks;
    const headers = await this.#readHeaders(this.#firstInDoubt(firstChecked));
    const suspects = this.#suspects(headers);
    // One witness settles all the fresh blocks, so only the newest of them is asked for by hash.
    const asked = suspects.filter((it) => it.number < firstFresh || it === suspects.at(-1));
    const missed = await this.#readByHash(asked);
    if (missed.length > 0 || (await this.#mayLackUnchecked(headers))) await this.#readAllSuspects();

    // The logs that one reply gave by hash do not vouch for another, which may be another backend's.
    const first = this.#firstInDoubt(firstLate);
    const suspect = suspects.findLast((header) => header.number >= first && showsLogs(header));
    if (suspect) await this.#readFresh(first, suspect.number, suspect);
    else if (first < firstChecked && first <= this.blocks.top.number) {
      const sample = headers.find(showsLogs);
      if (!sample && (await this.#hasStoppedMining())) {
        const blocks = { ...this.blocks, firstChecked: firstLate };
        return new RecentLogs(this.node, this.filter, this.pages, blocks).complete();
      }
      await this.#readFresh(first, firstChecked - 1, sample);
    }
    return [...this.#logs].sort(([a], [b]) => a - b).flatMap(([, logs]) => logs);
  }

  /** The first block from `block` on that comes after the last log of its reply. */
  #firstInDoubt(block: number): number {
    const page = this.pages.find(({ to, shownTo }) => to >= block && shownTo < to);
    return page ? Math.max(block, page.shownTo + 1) : Infinity;
  }

  /** Always reads the top again: if that still stands, no block changed during the reading. */
  async #readHeaders(first: number): Promise<Head[]> {
    const { top } = this.blocks;
    const headers = await readAncestry(this.node, Math.min(first, top.number), top);
    const fits = ({ number, hash }: Head) =>
      this.#logs.get(number)?.every((log) => blockHashOf(log) === hash) ?? true;
    if (!headers?.every((header) => header.number < this.blocks.firstChecked || fits(header))) {
      throw new OtherBranchError(top.number);
    }
    return headers.filter(({ number }) => number >= first);
  }

  #suspects(headers: readonly Head[]): Head[] {
    const hasBlooms = headers.some(showsLogs);
    const isInDoubt = ({ number }: Head) =>
      this.pages.some(({ shownTo, to }) => number > shownTo && number <= to);
    return headers.filter(
      (it) => isInDoubt(it) && (showsLogs(it) || !hasBlooms) && mayHold(it, this.filter),
    );
  }

  /** Keeps what the pages lacked, and gives the blocks of that. */
  #merge(pages: readonly LogPage[]): number[] {
    const found = [...byBlock(pages.flatMap((page) => page.logs))];
    const missed = found.filter(([n, logs]) => logs.length > (this.#logs.get(n)?.length ?? 0));
    for (const [block, logs] of missed) this.#logs.set(block, logs);
    return missed.map(([block]) => block);
  }

  async #readByHash(headers: readonly Head[]): Promise<number[]> {
    const witnesses = [hasBlock(this.blocks.top)];
    const read = async ({ number, hash }: Head) => {
      const block = { from: number, to: number, hash };
      const page = await readRange(this.node, this.filter, block, witnesses);
      if (page.logs.some((log) => blockHashOf(log) !== hash)) throw new OtherBranchError(number);
      return page;
    };
    return this.#merge(await readInGroups(headers, read));
  }

  /**
   * On a fast chain, a backend may lag by more blocks than it is worth reading headers for. Those
   * blocks are asked for once more, with a marker if a later block has one.
   */
  async #mayLackUnchecked(headers: readonly Head[]): Promise<boolean> {
    const { node, filter } = this;
    const { top, firstLagging, firstChecked } = this.blocks;
    const from = Math.max(this.#firstInDoubt(firstLagging), this.pages.at(-1)?.from ?? 0);
    if (from >= firstChecked || from > top.number) return false;
    const sample = [...headers, top].find((it) => it.number >= from && showsLogs(it));
    const marker = sample && (await findMarker(node, filter, sample));
    const range = { from, to: marker ? blockOf(marker) : Math.min(firstChecked - 1, top.number) };
    const asked = marker ? withMarker(filter, marker) : filter;
    const page = await readRange(node, asked, range, []).catch(() => throwIfAborted(node.signal));
    if (!page || (marker && page.shownTo < range.to)) return true;
    const isKnown = (log: WireLog) => this.#logs.has(blockOf(log));
    return !page.logs.filter(toMatcher(filter)).every(isKnown);
  }

  /**
   * A development chain mines in bursts, and so looks fast. Reading the headers of all its fresh blocks
   * is quicker than waiting for their logs.
   */
  async #hasStoppedMining(): Promise<boolean> {
    await sleep(NEXT_BLOCK_MS, this.node);
    return (await readHeight(this.node)) <= this.blocks.height;
  }

  /** Once a reply is seen to be short, every block in doubt is checked. */
  async #readAllSuspects(): Promise<void> {
    const { settled } = this.blocks;
    await this.#readByHash(
      this.#suspects(await this.#readHeaders(this.#firstInDoubt(settled + 1))),
    );
    const oldest = this.pages[0] as LogPage;
    const known = new Set(oldest.logs.map(blockOf));
    const missed = [...this.#logs.keys()].find((block) => block <= oldest.to && !known.has(block));
    // Unless one of its logs shows where the backend stood, it may lack settled blocks too.
    if (missed !== undefined && oldest.shownTo < settled) throw new NodeBehindError(missed);
  }

  /**
   * Reads blocks again once the node gives the logs of `sample`, or else once it has had the time.
   * The older blocks in doubt of the same pages come along, since they take no further call.
   */
  async #readFresh(from: number, to: number, sample: Head | undefined): Promise<void> {
    const { node, filter } = this;
    const { settled } = this.blocks;
    const parts = this.pages
      .filter((page) => page.to >= from)
      .map((page) => ({ from: Math.max(settled, page.shownTo) + 1, to: Math.min(to, page.to) }))
      .filter((part) => part.from <= part.to);
    const read = async (...more: Witness[]) => {
      const witnesses = [hasBlock(this.blocks.top), ...more];
      this.#merge(await readInGroups(parts, (part) => readRange(node, filter, part, witnesses)));
    };
    try {
      if (sample) return await read(hasLogsOf(sample));
    } catch (error) {
      // Many endpoints refuse a request for all the logs of a block.
      throwIfAborted(node.signal);
      if (error instanceof OtherBranchError) throw error;
    }
    await sleep(Math.max(0, this.#startedAt + INDEX_LAG_MS - performance.now()), node);
    await read();
  }
}
