import type { WireLog } from "@ethin/jsonrpc";
import type { BlockId } from "../node.js";

/** A block that was passed, and what would have to be taken back with it. */
export interface DeliveredBlock extends BlockId {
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
  /** Blocks of one chain, oldest first. Nothing was delivered from those that lie between them. */
  readonly blocks: readonly DeliveredBlock[];
  /** Set once the first of `blocks` can no longer be taken back. */
  readonly isTrimmed: boolean;
  /**
   * While history is being read, its last block. If that hash is unchanged, so are all earlier
   * blocks.
   */
  readonly anchor?: BlockId | undefined;
}

/** What a watcher has delivered. It is brought up to date before each value is yielded. */
export class Deliveries {
  constructor(
    public position: WatchPosition,
    readonly maxReorgDepth: number,
  ) {}

  get next(): number {
    return this.position.next;
  }

  /** The newest block. */
  get tip(): DeliveredBlock | undefined {
    return this.position.blocks.at(-1);
  }

  /** Records a block as the newest. The blocks of history are final, so none before it is kept. */
  add(block: DeliveredBlock): void {
    const { start, anchor, blocks, isTrimmed } = this.position;
    const all = [...blocks.filter(({ number }) => number < block.number), block];
    const final = block.number - (anchor ? 0 : this.maxReorgDepth);
    const base = all.findLastIndex(({ number }) => number <= final);
    this.update({
      next: Math.max(start, block.count < block.logs.length ? block.number : block.number + 1),
      blocks: all.slice(Math.max(0, base)),
      isTrimmed: isTrimmed || base >= 0,
    });
  }

  /** Records that nothing more is to be delivered up to and including this block. */
  pass({ number, hash }: BlockId): void {
    const { tip } = this;
    const logs = tip?.number === number ? tip.logs.slice(0, tip.count) : [];
    this.add({ number, hash, logs, count: logs.length });
  }

  update(change: Partial<WatchPosition>): void {
    this.position = { ...this.position, ...change };
  }

  /** Takes back the newest log, and its block along with the last of them. */
  takeBack(): void {
    const blocks = [...this.position.blocks];
    const tip = blocks.pop() as DeliveredBlock;
    const afterKept = Math.max(this.position.start, (blocks.at(-1)?.number ?? -1) + 1);
    if (tip.count > 1) blocks.push({ ...tip, count: tip.count - 1 });
    this.update({ next: tip.count > 1 ? tip.number : afterKept, blocks, anchor: undefined });
  }
}
