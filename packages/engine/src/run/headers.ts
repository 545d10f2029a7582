import {
  BlockNotFoundError,
  type BlockTag,
  request,
  requestPinned,
  type WireBlockParameter,
} from "@ethin/jsonrpc";
import { toQuantity } from "../format.js";
import type { Report } from "../report.js";
import type { Run } from "./Run.js";

export interface Header {
  readonly number: number;
  readonly time: number;
  readonly hash: `0x${string}`;
}

export const isTag = (block: unknown): block is BlockTag =>
  typeof block === "string" && block[0] !== "0";

/** The header at a tag, a number or a hash. */
export async function readHeader(run: Run, block: WireBlockParameter | number): Promise<Header> {
  const named = typeof block === "number" ? toQuantity(block) : block;
  const id =
    typeof named === "string" ? named : "blockHash" in named ? named.blockHash : named.blockNumber;
  const isHash = id.length === 66;
  const query = {
    method: isHash ? "eth_getBlockByHash" : "eth_getBlockByNumber",
    params: [id, false],
  };
  const header = await (isTag(block) ? request : requestPinned)<{
    number: string;
    timestamp: string;
    hash: `0x${string}`;
  } | null>(run.provider, query, { signal: run.settings.signal });
  if (!header) throw new BlockNotFoundError(`${typeof block === "number" ? block : id}`);
  return { number: Number(header.number), time: Number(header.timestamp), hash: header.hash };
}

/** The header of the block that a program has seen under a tag, if that can be told. */
export async function findHeaderOf(run: Run, seen: Report, tag: BlockTag) {
  const head = await readHeader(run, tag);
  if (seen.number === head.number) return head;
  if (seen.number < head.number) {
    // The chain has moved on since.
    const own = await readHeader(run, seen.number);
    if (own.time === seen.time) return own;
  }
  // The program sees another chain's numbers. Its time is enough if only one block has it.
  if (head.time !== seen.time) return undefined;
  const isFirst = head.number === 0 || (await readHeader(run, head.number - 1)).time !== head.time;
  return isFirst ? head : undefined;
}
