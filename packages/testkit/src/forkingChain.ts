// A made-up chain that grows and forks, and nodes that serve it with the faults of real ones. It
// needs no sockets, so it also runs under fake timers.
import { createHash } from "node:crypto";
import { hexToBytes, keccak256 } from "viem/utils";

type HexString = `0x${string}`;

export interface Emitted {
  readonly address: string;
  readonly topics: readonly string[];
  readonly data: string;
}

interface Block {
  readonly number: number;
  readonly hash: string;
  readonly parent: Block | undefined;
  readonly minedAt: number;
  readonly logs: readonly Emitted[];
}

/** How one node answers. */
export interface Backend {
  /** It has the chain as that was this many milliseconds ago. */
  readonly behindMs?: number;
  /** It gives a block's logs only this long after it has the block. */
  readonly indexLagMs?: number;
  /** It refuses a range past its head, as geth does. Otherwise it gives what it has. */
  readonly isStrict?: boolean;
  /** It cuts a reply at this many logs, and does not say so. */
  readonly cutAt?: number;
  /** How it answers for a height without a block. */
  readonly gaps?: "null" | "error";
  /** Its blocks have this many more transactions, whose logs fill the bloom. */
  readonly crowd?: number;
}

interface Call {
  readonly method: string;
  readonly params?: unknown;
}

type Choice = string | string[] | null | undefined;
type Filter = Partial<Record<"fromBlock" | "toBlock" | "blockHash", string>> & {
  address?: Choice;
  topics?: Choice[];
};

const quantity = (value: number) => `0x${value.toString(16)}`;
const digest = (text: string) => `0x${createHash("sha256").update(text).digest("hex")}`;
const CROWD_LOG = { address: `0x${"cc".repeat(20)}`, topics: [digest("crowd")], data: "0x" };

function bloomOf(logs: readonly Emitted[]): string {
  const bloom = Buffer.alloc(256);
  for (const value of new Set(logs.flatMap(({ address, topics }) => [address, ...topics]))) {
    const hash = Buffer.from(hexToBytes(keccak256(value as HexString)));
    for (const bit of [0, 2, 4].map((at) => hash.readUInt16BE(at) & 2047)) {
      bloom.writeUInt8(bloom.readUInt8(255 - (bit >> 3)) | (1 << (bit & 7)), 255 - (bit >> 3));
    }
  }
  return `0x${bloom.toString("hex")}`;
}

const toWireLogs = ({ number, hash, logs }: Block, crowd = 0) =>
  [...logs, ...(crowd ? [CROWD_LOG] : [])].map((log, i) => ({
    ...log,
    blockNumber: quantity(number),
    blockHash: hash,
    transactionHash: digest(`${hash}${i}`),
    transactionIndex: quantity(i),
    logIndex: quantity(i),
    removed: false,
  }));

function toWireBlock(block: Block, crowd = 0) {
  return {
    number: quantity(block.number),
    hash: block.hash,
    parentHash: block.parent?.hash ?? `0x${"00".repeat(32)}`,
    timestamp: quantity(Math.floor(block.minedAt / 1000)),
    logsBloom: crowd ? `0x${"ff".repeat(256)}` : bloomOf(block.logs),
    transactions: Array.from({ length: block.logs.length + crowd }, (_, i) =>
      digest(`${block.hash}${i}`),
    ),
  };
}

const allows = (choice: Choice, value: string | undefined) =>
  !choice || [choice].flat().some((each) => each.toLowerCase() === value);

export function forkingChain(genesisAt = Date.now()) {
  const byHash = new Map<string, Block>();
  /** Every head that the chain has had, and since when. */
  const heads: { head: Block; since: number }[] = [];
  const head = () => (heads.at(-1) as (typeof heads)[0]).head;

  function add(block: Omit<Block, "hash">): void {
    const head = { ...block, hash: digest(`${byHash.size}`) };
    byHash.set(head.hash, head);
    heads.push({ head, since: block.minedAt });
  }
  add({ number: 0, parent: undefined, minedAt: genesisAt, logs: [] });

  function between(top: Block, from: number, to: number): Block[] {
    const blocks: Block[] = [];
    for (let at: Block | undefined = top; at && at.number >= from; at = at.parent) {
      if (at.number <= to) blocks.push(at);
    }
    return blocks.reverse();
  }

  function answer({ method, params }: Call, backend: Backend = {}): unknown {
    const { behindMs = 0, indexLagMs = 0, crowd } = backend;
    const now = Date.now() - behindMs;
    const top = (heads.findLast(({ since }) => since <= now) ?? heads[0])?.head as Block;
    const [first] = (params ?? []) as [string & Filter];
    const toNumber = (tag = "latest") => ({ latest: top.number, earliest: 0 })[tag] ?? Number(tag);
    const known = (hash: string) => {
      const block = byHash.get(hash);
      return block && block.minedAt <= now ? block : undefined;
    };

    function getLogs({ blockHash, fromBlock, toBlock, address, topics = [] }: Filter) {
      const named = blockHash ? known(blockHash) : undefined;
      if (blockHash && !named) throw { code: -32000, message: "unknown block" };
      if (!named && backend.isStrict && toNumber(toBlock) > top.number) {
        throw { code: -32602, message: "block range extends beyond current head block" };
      }
      return (named ? [named] : between(top, toNumber(fromBlock), toNumber(toBlock)))
        .filter(({ minedAt }) => minedAt + indexLagMs <= now)
        .flatMap((block) => toWireLogs(block, crowd))
        .filter((log) => allows(address, log.address))
        .filter((log) => topics.every((choice, i) => allows(choice, log.topics[i])))
        .slice(0, backend.cutAt);
    }

    switch (method) {
      case "eth_blockNumber":
        return quantity(top.number);
      case "eth_getLogs":
        return getLogs(first);
      case "eth_getBlockByNumber": {
        const [block] = between(top, toNumber(first), toNumber(first));
        if (!block && toNumber(first) < top.number && backend.gaps === "error") {
          throw { code: 12, message: "requested epoch was a null round" };
        }
        return block ? toWireBlock(block, crowd) : null;
      }
      case "eth_getBlockByHash": {
        const block = known(first);
        return block ? toWireBlock(block, crowd) : null;
      }
      case "eth_getBlockReceipts": {
        const block = known(first);
        return block ? toWireLogs(block, crowd).map((log) => ({ logs: [log] })) : null;
      }
      default:
        throw { code: -32601, message: "Method not found" };
    }
  }

  return {
    answer,
    get height() {
      return head().number;
    },
    /** Mines a block, after `skip` heights without one. */
    mine(logs: readonly Emitted[] = [], { skip = 0, at = Date.now() } = {}): void {
      add({ number: head().number + 1 + skip, parent: head(), minedAt: at, logs });
    },
    rewind(blocks: number): void {
      let block = head();
      for (let i = 0; i < blocks; i++) block = block.parent ?? block;
      heads.push({ head: block, since: Date.now() });
    },
    /** The blocks of the chain as it is now, with their logs in wire form. */
    blocks: (from = 0) =>
      between(head(), from, Infinity).map((block) => ({ ...block, logs: toWireLogs(block) })),
  };
}

/** A provider whose calls of one tick travel as one message, which `pick` gives a backend. */
export function messageProvider(
  answer: (call: Call, backend: Backend) => unknown,
  pick: () => Backend,
) {
  const calls: Call[] = [];
  let message: Promise<Backend> | undefined;
  async function request(call: Call): Promise<unknown> {
    calls.push(call);
    message ??= new Promise((resolve) => setTimeout(resolve, 1)).then(() => {
      message = undefined;
      return pick();
    });
    return answer(call, await message);
  }
  return { request, calls };
}
