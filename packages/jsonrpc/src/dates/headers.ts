// The headers that a search by date reads, and those that it keeps for the next search.
import { RpcError } from "../errors/classes.js";
import { policyFor } from "../errors/remedies.js";
import { BlockNotFoundError } from "../errors/unreadable.js";
import { LESSON_MS, recordOf } from "../internal/node/record.js";
import { requestPinned } from "../provider/pinned.js";
import { request } from "../provider/request.js";
import type { Eip1193Provider } from "../types/provider.js";

export interface DatedHeader {
  readonly number: number;
  /** Seconds since 1970. */
  readonly time: number;
  readonly hash: string;
  readonly parentHash: string;
}

type WireHeader = Record<"number" | "timestamp" | "hash" | "parentHash", string>;

/** A block is remembered once it is this far behind the head, where nothing replaces it. */
const SETTLED = { blocks: 64, seconds: 3600 };

/** Beyond this, every second header is forgotten. The rest still shorten any search. */
const MAX_REMEMBERED = 8192;

/** How many remembered headers a search starts with, on each side of its time. */
const NEIGHBOURS = 8;

/** `settled` is in the order of the chain. */
const noMemory = () => ({ settled: [] as DatedHeader[], checkedAt: Date.now() });

function toHeader({ number, timestamp, hash, parentHash }: WireHeader): DatedHeader {
  return { number: Number(number), time: Number(timestamp), hash, parentHash };
}

export class DatedHeaders {
  readonly #memory: ReturnType<typeof noMemory>;
  /** The head, if this search has read it. */
  #head: DatedHeader | undefined;

  constructor(
    readonly provider: Eip1193Provider,
    readonly signal: AbortSignal | undefined,
  ) {
    this.#memory = recordOf(provider, noMemory);
  }

  /** The remembered headers around a time, and the head if none of them is later. */
  async around(time: number): Promise<DatedHeader[]> {
    await this.#checkMemory();
    const { settled } = this.#memory;
    const next = settled.findIndex((header) => header.time > time);
    if (next >= 0) return settled.slice(Math.max(0, next - NEIGHBOURS), next + NEIGHBOURS);
    const earlier = settled.slice(-NEIGHBOURS);
    this.#head = await this.#ask("latest");
    if (!this.#head) throw new BlockNotFoundError("latest");
    return [...earlier, this.#head];
  }

  /** Gives nothing for a height that has no block, and for one that the node lacks. */
  async at(number: number): Promise<DatedHeader | undefined> {
    const header = await this.#ask(`0x${number.toString(16)}`).catch((error) => {
      const { kind, lacksBlock } = policyFor(error, "eth_getBlockByNumber");
      if (!(error instanceof RpcError && (lacksBlock || kind === "unknown"))) throw error;
    });
    // Forest answers for an empty height with the block before it.
    return header?.number === number ? this.#remember(header) : undefined;
  }

  /** The block before another, however many empty heights lie between them. */
  async parentOf({ parentHash }: DatedHeader): Promise<DatedHeader> {
    const query = { method: "eth_getBlockByHash", params: [parentHash, false] };
    const header = await requestPinned<WireHeader>(this.provider, query, { signal: this.signal });
    return this.#remember(toHeader(header));
  }

  async #ask(block: string): Promise<DatedHeader | undefined> {
    const query = { method: "eth_getBlockByNumber", params: [block, false] };
    const header = await request<WireHeader | null>(this.provider, query, { signal: this.signal });
    return header ? toHeader(header) : undefined;
  }

  #remember(header: DatedHeader): DatedHeader {
    const { settled } = this.#memory;
    const head = this.#head;
    const isDeep =
      head &&
      head.number - header.number >= SETTLED.blocks &&
      head.time - header.time >= SETTLED.seconds;
    const next = settled.findIndex(({ number }) => number >= header.number);
    if (next < 0 && isDeep) settled.push(header);
    if (next >= 0 && settled[next]?.number !== header.number) settled.splice(next, 0, header);
    if (settled.length > MAX_REMEMBERED) this.#memory.settled = settled.filter((_, i) => i % 2);
    return header;
  }

  /** A development chain can start anew. While the newest header holds, so do its ancestors. */
  async #checkMemory(): Promise<void> {
    const memory = this.#memory;
    if (Date.now() - memory.checkedAt < LESSON_MS) return;
    const newest = memory.settled.at(-1);
    if (newest && (await this.at(newest.number))?.hash !== newest.hash) memory.settled = [];
    memory.checkedAt = Date.now();
  }
}
