import type { WireLog } from "@ethin/jsonrpc";

/** A block that was delivered, and what would have to be taken back with it. */
export interface Delivered {
  readonly number: number;
  readonly hash: string;
  /** The block's logs, of which the consumer holds the first `count`. */
  readonly logs: readonly WireLog[];
  readonly count: number;
}

/** A watcher's place in the chain at one moment. It never changes, so a cursor can be made later. */
export interface WatchPosition {
  /** The first block that is watched. */
  readonly start: number;
  /** The first block that has not been delivered in full. It is the newest of `blocks` if begun. */
  readonly next: number;
  /** The newest delivered blocks: consecutive, oldest first, each the parent of the next. */
  readonly blocks: readonly Delivered[];
  /**
   * While history is being read, its last block. If that hash is unchanged, so are all earlier
   * blocks.
   */
  readonly anchor?: { readonly number: number; readonly hash: string } | undefined;
}

/** What a watcher has delivered. It is brought up to date before each value is yielded. */
export class Trail {
  constructor(
    public place: WatchPosition,
    readonly depth: number,
  ) {}

  get next(): number {
    return this.place.next;
  }

  get tip(): Delivered | undefined {
    return this.place.blocks.at(-1);
  }

  at(number: number): Delivered | undefined {
    const { blocks } = this.place;
    return blocks[number - (blocks[0]?.number ?? 0)];
  }

  /** True when this header of block `next` is of the chain that was delivered. */
  leadsTo(header: { number: number; hash: string; parentHash: string }): boolean {
    const { tip } = this;
    return !tip || tip.hash === (tip.number === header.number ? header.hash : header.parentHash);
  }

  /** Records a block as the newest. The blocks of history are final, so none before it is kept. */
  add(block: Delivered): void {
    const { anchor, blocks } = this.place;
    const oldest = anchor ? Infinity : block.number - this.depth;
    const kept = blocks.filter(({ number }) => number >= oldest && number < block.number);
    const next = block.count < block.logs.length ? block.number : block.number + 1;
    this.update({ next, blocks: [...kept, block] });
  }

  update(change: Partial<WatchPosition>): void {
    this.place = { ...this.place, ...change };
  }

  /** Takes back the newest log, and its block along with the last of them. */
  takeBack(): void {
    const blocks = [...this.place.blocks];
    const tip = blocks.pop() as Delivered;
    if (tip.count > 1) blocks.push({ ...tip, count: tip.count - 1 });
    this.update({ next: tip.number, blocks });
  }
}
