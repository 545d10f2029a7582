// The logs of one block by way of its receipts, which no node cuts short.
import { RpcError, type WireLog } from "@ethin/jsonrpc";
import { NodeBehindError } from "../errors.js";
import {
  ask,
  impatient,
  isRefusal,
  type NodeAccess,
  readBlockByHash,
  readInGroups,
} from "../node.js";
import { blockHashOf, blockOf } from "./tidy.js";
import { OtherBranchError } from "./witness.js";

interface Receipt {
  readonly blockHash: string;
  readonly logs: readonly WireLog[];
}

/** The logs of a block, at least from the transaction of `last` on. */
export async function readLogsFrom(node: NodeAccess, last: WireLog): Promise<WireLog[]> {
  const receipts = await readBlockReceipts(node, last).catch((error) => {
    if (!isRefusal(error)) throw error;
    return readEachReceipt(node, last);
  });
  return receipts.flatMap((receipt) => receipt.logs);
}

async function readBlockReceipts(node: NodeAccess, log: WireLog): Promise<Receipt[]> {
  const receipts = await ask(node, "eth_getBlockReceipts", [log.blockHash]);
  if (!Array.isArray(receipts)) throw new NodeBehindError(blockOf(log));
  return receipts;
}

async function readEachReceipt(node: NodeAccess, last: WireLog): Promise<Receipt[]> {
  const block = { number: blockOf(last), hash: blockHashOf(last) };
  const hashes = ((await readBlockByHash(node, block)).wire.transactions ?? []) as string[];
  const first = Math.max(0, hashes.indexOf(last.transactionHash as string));
  return readInGroups(hashes.slice(first), async (hash) => {
    // A node forgets the hashes of old transactions, so waiting may never help.
    const answer = await ask(impatient(node), "eth_getTransactionReceipt", [hash]);
    const receipt = answer as Receipt | null;
    if (!receipt) throw new RpcError(`The node has no receipt of transaction ${hash}.`);
    if (receipt.blockHash.toLowerCase() !== block.hash) throw new OtherBranchError(block.number);
    return receipt;
  });
}
