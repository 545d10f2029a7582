// Adds what `include` names to logs, as `blockTimestamp` and `sender` in wire form.
import type { WireLog } from "@ethin/jsonrpc";
import { InvalidValueError } from "@ethin/primitives/Errors";
import { blockHashOf, blockOf, byBlock } from "../logs/tidy.js";
import { ask, impatient, isNotReady, type NodeAccess, readBlockByHash } from "../node.js";
import type { CheckedSelection } from "./select.js";

/** From this many transactions on, one call for their whole block is cheaper than one for each. */
const WHOLE_BLOCK = 3;

/** How many blocks are asked about at once, for each range that `concurrency` allows. */
const BLOCKS_A_RANGE = 2;

type WireSender = { hash: string; from: string };

/** Yields the logs with their details, in parts of whole blocks. */
export async function* readDetails(
  node: NodeAccess,
  selection: CheckedSelection,
  logs: readonly WireLog[],
): AsyncGenerator<readonly WireLog[], void> {
  if (selection.include.length === 0) return yield logs;
  const blocks = [...byBlock(logs).values()];
  const size = BLOCKS_A_RANGE * selection.concurrency;
  for (let i = 0; i < blocks.length; i += size) {
    const reads = blocks.slice(i, i + size).map((block) => addDetails(node, selection, block));
    yield (await Promise.all(reads)).flat();
  }
}

/** For the logs of one block. It asks only for what they lack. */
export async function addDetails(
  node: NodeAccess,
  { include }: CheckedSelection,
  logs: readonly WireLog[],
): Promise<readonly WireLog[]> {
  const first = logs[0] as WireLog;
  const id = { number: blockOf(first), hash: blockHashOf(first) };
  // Some nodes have the field, and leave it at zero.
  const lacksTime =
    include.includes("timestamp") && logs.some((log) => !Number(log.blockTimestamp));
  const unknown = include.includes("sender") ? logs.filter((log) => !log.sender) : [];
  const hashes = [...new Set(unknown.map((log) => log.transactionHash.toLowerCase()))];
  if (!lacksTime && hashes.length === 0) return logs;

  const senders = new Map<string, string>();
  const note = (transactions: readonly (WireSender | undefined)[]) => {
    for (const each of transactions)
      if (each?.from) senders.set(each.hash.toLowerCase(), each.from);
  };
  const readOneByOne = async () => {
    const missing = hashes.filter((hash) => !senders.has(hash));
    note(await Promise.all(missing.map((hash) => findTransaction(node, hash))));
  };
  const startsWithBlock = lacksTime || hashes.length >= WHOLE_BLOCK;
  if (!startsWithBlock) await readOneByOne();
  // A node drops old transactions from its index, and still has their blocks.
  const lacksSender = () => hashes.some((hash) => !senders.has(hash));
  const block =
    lacksTime || lacksSender() ? await readBlockByHash(node, id, lacksSender()) : undefined;
  note((block?.wire.transactions ?? []) as WireSender[]);
  // Some chains leave their system transactions out of the block.
  if (startsWithBlock) await readOneByOne();

  return logs.map((log) => {
    const sender = log.sender ?? senders.get(log.transactionHash.toLowerCase());
    if (include.includes("sender") && !sender) {
      throw new InvalidValueError(log.transactionHash, "a transaction that the node knows");
    }
    const time = lacksTime && { blockTimestamp: block?.wire.timestamp };
    return { ...log, ...time, ...(sender ? { sender } : {}) } as WireLog;
  });
}

async function findTransaction(node: NodeAccess, hash: string): Promise<WireSender | undefined> {
  try {
    return (await ask(impatient(node), "eth_getTransactionByHash", [hash])) as WireSender;
  } catch (error) {
    if (isNotReady(error)) return undefined;
    throw error;
  }
}
