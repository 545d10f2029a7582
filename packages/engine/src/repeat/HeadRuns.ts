// The runs of one live read: which block each names, and the memory that each hands to the next.
import { BlockIgnoredError } from "@ethin/jsonrpc";
import type { Head } from "@ethin/jsonrpc/internal/head";
import { driveOnce } from "../driver/drive.js";
import { toQuantity } from "../format.js";
import type { RunSettings } from "../run/settings.js";
import { type BlockValue, type RepeatedRead, reportingNewRoutes } from "./RepeatedRead.js";

export const FOLLOWED_TAGS = ["latest", "safe", "finalized"] as const;

export class HeadRuns<Value, Memory> {
  readonly #read: RepeatedRead<Value, Memory>;
  readonly #settings: RunSettings;
  #memory: Memory | undefined;
  #lastHead: Pick<Head, "number" | "hash"> = { number: -1, hash: "" };
  /** The block that was last read. Under `safe` or `finalized`, it is behind the head. */
  #lastNumber = -1;
  /** Set once the node has answered from another block than the one that was named. */
  #ignoredBlock: BlockIgnoredError | undefined;

  constructor(read: RepeatedRead<Value, Memory>) {
    this.#read = read;
    this.#settings = { ...reportingNewRoutes(read.settings), batchesFirstPage: true };
  }

  /** Gives nothing if that would be a block which has been read, or one behind it. */
  async readAt(head: Head): Promise<BlockValue<Value> | undefined> {
    if (this.#settings.block !== "latest") return this.#run(this.#settings, this.#lastNumber + 1);
    if (head.hash === this.#lastHead.hash) return undefined;
    const found = await this.#readHead(head);
    this.#lastHead = head;
    return found;
  }

  async #readHead(head: Head) {
    const header = { number: head.number, time: head.timestamp, hash: head.hash as `0x${string}` };
    if (!this.#ignoredBlock) {
      try {
        return await this.#run({ ...this.#settings, block: toQuantity(head.number), header });
      } catch (error) {
        if (!(error instanceof BlockIgnoredError)) throw error;
        this.#ignoredBlock = error;
      }
    }
    // Such a node is read at `latest`, and the program tells which block that was.
    const wentBack = head.number <= this.#lastHead.number;
    return this.#run(this.#settings, wentBack ? head.number : this.#lastNumber + 1);
  }

  /** A block under `least` comes from a backend that lags, and is dropped. */
  async #run(settings: RunSettings, least = 0): Promise<BlockValue<Value> | undefined> {
    const { provider, read } = this.#read;
    const found = await driveOnce(provider, settings, async (run) => {
      if (settings.block !== "latest") await run.block.pin();
      if ((run.block.number ?? least) < least) return undefined;
      const reading = await read(run, this.#memory);
      return { ...reading, number: run.block.number };
    });
    if (!found) return undefined;
    if (found.number === undefined) throw this.#ignoredBlock;
    if (found.number < least) return undefined;
    this.#memory = found.memory;
    this.#lastNumber = found.number;
    return { blockNumber: BigInt(found.number), value: found.value };
  }
}
