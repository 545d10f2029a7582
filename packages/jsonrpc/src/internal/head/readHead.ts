import { throwIfAborted } from "@ethin/utils";
import { policyFor } from "../../errors/remedies.js";
import { BlockNotFoundError } from "../../errors/unreadable.js";
import type { WireBlock } from "../../parse/block.js";
import { request } from "../../provider/request.js";
import type { Eip1193Provider } from "../../types/provider.js";

/** A block's place in the chain. Hashes are in lower case. */
export interface Head {
  readonly number: number;
  readonly hash: string;
  readonly parentHash: string;
  /** In seconds. */
  readonly timestamp: number;
  /** As the node sent it. A header lacks the lists of a block, such as `transactions`. */
  readonly wire: Partial<WireBlock>;
}

/** Gives `undefined` for what is no block. Some chains show one that is being built, without a hash. */
export function toHead(reply: unknown): Head | undefined {
  const wire: WireBlock = Object(reply);
  const number = Number(wire.number ?? Number.NaN);
  if (!(number >= 0) || typeof wire.hash !== "string" || /^0x0*$/.test(wire.hash)) return undefined;
  const [hash, parentHash] = [wire.hash.toLowerCase(), wire.parentHash?.toLowerCase()];
  return { number, hash, parentHash, timestamp: Number(wire.timestamp) || 0, wire };
}

/** How long a node that gave no header is asked for blocks instead. */
const NO_HEADERS_MS = 600_000;

/** With more transactions than this, their hashes outweigh the header. */
const LARGE_BLOCK = 20;

/** Reads the head in the smallest way that the node offers. */
export class HeadSource {
  #hasGivenHeader = false;
  #noHeadersUntil = 0;

  /** `awaited` is the known head, if the last poll found nothing new. */
  async read(provider: Eip1193Provider, signal: AbortSignal, awaited?: Head): Promise<Head> {
    const ask = (method: string, params: unknown[], retry?: boolean) =>
      request(provider, { method, params }, { signal, retry });

    const triesHeader = performance.now() >= this.#noHeadersUntil;
    if (triesHeader) {
      // The method is not standard, and a gateway may refuse it in any words.
      const reply = await ask("eth_getHeaderByNumber", ["latest"], this.#hasGivenHeader).catch(
        (error) => {
          throwIfAborted(signal);
          const { kind, isUnanswered } = policyFor(error, "eth_blockNumber");
          if (kind === "rate-limit" || (isUnanswered && this.#hasGivenHeader)) throw error;
        },
      );
      const header = toHead(reply);
      this.#hasGivenHeader = header !== undefined;
      if (header) return header;
    } else if (awaited && (awaited.wire.transactions?.length ?? 0) > LARGE_BLOCK) {
      // A chain this busy soon has another block, which also shows whether this one was replaced.
      if (Number(await ask("eth_blockNumber", [])) === awaited.number) return awaited;
    }
    const block = toHead(await ask("eth_getBlockByNumber", ["latest", false]));
    if (!block) throw new BlockNotFoundError("latest");
    if (triesHeader) this.#noHeadersUntil = performance.now() + NO_HEADERS_MS;
    return block;
  }

  /** An older block, which a watcher can do without. So a failure gives nothing. */
  tryOlder(provider: Eip1193Provider, signal: AbortSignal, number: number) {
    const block = `0x${number.toString(16)}`;
    const query = this.#hasGivenHeader
      ? { method: "eth_getHeaderByNumber", params: [block] }
      : { method: "eth_getBlockByNumber", params: [block, false] };
    return request(provider, query, { signal, retry: false }).then(toHead, () => undefined);
  }
}
