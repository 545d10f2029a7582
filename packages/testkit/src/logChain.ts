import { createHash } from "node:crypto";

/** A made-up chain of one token's transfers, as long as a real one, which no local node could mine. */
export interface LogChainSpec {
  readonly height: number;
  /** The block of each transfer, in order. The value of a transfer is its position here. */
  readonly transfers: readonly number[];
  /** The most blocks in a range, and the most logs in a reply, that the node allows. */
  readonly maxBlocks?: number;
  readonly maxLogs?: number;
}

interface Call {
  readonly method: string;
  readonly params?: unknown;
}

type Filter = { fromBlock?: string; toBlock?: string; blockHash?: string };

export const TOKEN = "0x6b175474e89094c44da98b954eedeac495271d0f";

const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";

const quantity = (value: number) => `0x${value.toString(16)}`;
const word = (digits: string) => `0x${digits.padStart(64, "0")}`;
const digest = (text: string) => createHash("sha256").update(text).digest("hex");
const blockHash = (block: number) => word(`b${block.toString(16).padStart(12, "0")}`);

/** An EIP-1193 provider of that chain. No two transfers share an account, a value or a transaction. */
export function logChain({ height, transfers, ...limits }: LogChainSpec) {
  const { maxBlocks = Infinity, maxLogs = Infinity } = limits;

  /** The position of the first transfer in or after a block. */
  function firstFrom(block: number): number {
    let low = 0;
    for (let high = transfers.length; low < high; ) {
      const middle = (low + high) >> 1;
      if ((transfers[middle] as number) < block) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function log(position: number) {
    const block = transfers[position] as number;
    const index = quantity(position - firstFrom(block));
    const account = (role: string) => word(digest(`${role}${position}`).slice(24));
    return {
      address: TOKEN,
      topics: [TRANSFER, account("from"), account("to")],
      data: word(position.toString(16)),
      blockNumber: quantity(block),
      transactionHash: word(digest(`transaction${position}`)),
      transactionIndex: index,
      blockHash: blockHash(block),
      blockTimestamp: quantity(12 * block),
      logIndex: index,
      removed: false,
    };
  }

  function getLogs(filter: Filter) {
    const only = filter.blockHash && `0x${filter.blockHash.slice(-12)}`;
    const [from, to] = [Number(only ?? filter.fromBlock), Number(only ?? filter.toBlock)];
    const first = firstFrom(from);
    const length = firstFrom(to + 1) - first;
    if (to - from >= maxBlocks) throw { code: -32602, message: "exceed maximum block range" };
    if (length > maxLogs) {
      throw { code: -32005, message: `query returned more than ${maxLogs} results` };
    }
    return Array.from({ length }, (_, i) => log(first + i));
  }

  function getBlock(tag: string) {
    const block = { latest: height, earliest: 0 }[tag] ?? Number(tag);
    if (block > height) return null;
    const first = firstFrom(block);
    const length = firstFrom(block + 1) - first;
    return {
      number: quantity(block),
      hash: blockHash(block),
      parentHash: block > 0 ? blockHash(block - 1) : word(""),
      timestamp: quantity(12 * block),
      transactions: Array.from({ length }, (_, i) => log(first + i).transactionHash),
    };
  }

  return {
    async request({ method, params }: Call): Promise<unknown> {
      const [first] = (params ?? []) as unknown[];
      if (method === "eth_getLogs") return getLogs(first as Filter);
      if (method === "eth_getBlockByNumber") return getBlock(first as string);
      if (method === "eth_blockNumber") return quantity(height);
      throw { code: -32601, message: "Method not found" };
    },
  };
}
