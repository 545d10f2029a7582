import { blockAt, classifyFailure, DateTooEarlyError, Eth, type WireBlock } from "@ethin/jsonrpc";
import * as Hash from "@ethin/primitives/Hash";
import { retryWithBackoff } from "@ethin/utils";
import { ChainError, InputError } from "../errors.js";
import type { Connection } from "./connect.js";

export interface ChosenBlock {
  readonly number: number;
  readonly hash: string;
  /** Seconds since 1970. */
  readonly time: number;
  /** True where it was chosen for a date that the chain had not reached. */
  readonly wasHead?: boolean;
}

const TAGS = ["latest", "safe", "finalized"] as const;

type NamedBlock = (typeof TAGS)[number];

/** A block as the user names it: by a tag, a number or a time. */
export type BlockChoice = NamedBlock | number | { readonly time: number };

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?)?$/i;

export function parseBlockChoice(flag: string, text: string): BlockChoice {
  const tag = TAGS.find((tag) => tag === text);
  if (tag) return tag;
  if (/^(\d{1,15}|0x[\da-f]{1,13})$/i.test(text)) return Number(text);
  const [, date, clock = "00:00", hours = "+00", minutes = "00"] = ISO_TIME.exec(text) ?? [];
  const time = Date.parse(`${date}T${clock}${hours}:${minutes}`) / 1000;
  // `Date.parse` would take 30 February for a day in March.
  if (!Number.isNaN(time) && new Date(`${date}`).toISOString().startsWith(`${date}`)) {
    return { time: Math.floor(time) };
  }
  throw new InputError(
    `${flag} must be a block number, ${TAGS.join(", ")}, or a date or time such as 2025-01-31T12:00, got "${text}".`,
  );
}

export const showTime = (seconds: number): string =>
  new Date(seconds * 1000).toJSON()?.replace(".000", "") ?? `${seconds} s`;

/** The block, or nothing if the node does not have it. */
async function findBlock(
  connection: Connection,
  id: NamedBlock | number,
): Promise<ChosenBlock | undefined> {
  const header = await findHeader(connection, id);
  return header ? toBlock(header) : undefined;
}

type Header = Pick<WireBlock, "number" | "hash" | "parentHash" | "timestamp">;

function findHeader({ provider, signal }: Connection, id: NamedBlock | number) {
  const request = Eth.GetBlockByNumberRequest(typeof id === "number" ? BigInt(id) : id, false);
  return provider.request(request, { signal }) as Promise<Header | null>;
}

const toBlock = ({ number, hash, timestamp }: Header): ChosenBlock => ({
  number: Number(number),
  hash: `${hash}`,
  time: Number(timestamp),
});

/** A backend of a load balancer can be a little behind, so a missing block is asked for again. */
export function getBlock(connection: Connection, id: NamedBlock | number): Promise<ChosenBlock> {
  return retryWithBackoff(
    async () => {
      const block = await findBlock(connection, id);
      if (block) return block;
      throw new ChainError(
        `The node has no ${typeof id === "number" ? `block ${id}` : `${id} block`}.`,
      );
    },
    {
      maxRetries: 3,
      initialDelay: 200,
      shouldRetry: (error) => error instanceof ChainError,
      signal: connection.signal,
    },
  );
}

/** No chain has more heights in a row without a block. */
const MAX_GAP = 4096;

/**
 * The block at a height, or the one before it where the height has none, as on Filecoin. A node
 * may merely lack a block, so only a later block's parent shows that a height is empty.
 */
export async function getBlockOrEarlier(connection: Connection, height: number) {
  const { provider, signal } = connection;
  const find = (number: number) =>
    findHeader(connection, number).catch((error) => {
      const kind = classifyFailure(error, "eth_getBlockByNumber");
      if (signal.aborted || (kind !== "unknown" && kind !== "block-not-ready")) throw error;
    });
  let header = await find(height);
  const room = header ? 0 : (await getBlock(connection, "latest")).number - height;
  for (let step = 1; !header && step < 2 * Math.min(room, MAX_GAP); step *= 2) {
    header = await find(height + Math.min(step, room));
  }
  while (header && Number(header.number) > height) {
    const request = Eth.GetBlockByHashRequest(Hash.from(header.parentHash), false);
    header = (await provider.request(request, { signal })) as Header | null;
  }
  return header ? toBlock(header) : getBlock(connection, height);
}

export async function resolveBlock(
  connection: Connection,
  choice: BlockChoice,
): Promise<ChosenBlock> {
  if (typeof choice !== "object") return getBlock(connection, choice);
  const { provider, signal } = connection;
  const number = await blockAt(provider, new Date(choice.time * 1000), { signal }).catch(
    (error) => {
      throw error instanceof DateTooEarlyError ? new InputError(error.message) : error;
    },
  );
  return getBlock(connection, Number(number));
}
