import { EthinError } from "@ethin/primitives/Errors";
import { InvalidOptionError, throwIfAborted } from "@ethin/utils";
import { BlockNotFoundError } from "../errors/unreadable.js";
import type { Eip1193Provider } from "../types/provider.js";
import { guessHeight } from "./guess.js";
import { type DatedHeader, DatedHeaders } from "./headers.js";

/** A date lies before the chain's first block. */
export class DateTooEarlyError extends EthinError {
  override name = "DateTooEarlyError";

  constructor(
    /** The date that was asked for. */
    readonly date: Date,
    /** The time of the first block. */
    readonly start: Date,
  ) {
    const show = (time: Date) => time.toJSON()?.replace(".000", "");
    super(`The chain starts at ${show(start)}, after ${show(date)}.`);
  }
}

/** Options of `blockAt`. */
export interface BlockAtOptions {
  /** Ends the search, which then rejects with the signal's reason. None by default. */
  readonly signal?: AbortSignal | undefined;
}

/** Halving needs under 120 for any chain. A node that needs more gives hardly any block by its number. */
const MAX_GUESSES = 200;

/**
 * Finds the last block at or before a date. It remembers the headers that it has read, for each
 * provider, so a date near an earlier one takes about three requests.
 *
 * @example
 * ```ts
 * import { blockAt, http } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const block = await blockAt(provider, new Date("2025-01-31T12:00Z"));
 * ```
 * @param provider Any EIP-1193 provider.
 * @param date The moment. One after the newest block gives that block.
 * @param options A signal.
 * @returns The block's number. It is never a height that has no block.
 * @throws `DateTooEarlyError` for a date before the first block, `InvalidOptionError` for what is
 * not a valid `Date`, and `RpcError` if the node cannot be read or no longer has those blocks.
 */
export async function blockAt(
  provider: Eip1193Provider,
  date: Date,
  { signal }: BlockAtOptions = {},
): Promise<bigint> {
  const time = Math.floor(date?.getTime?.() / 1000);
  if (Number.isNaN(time)) throw new InvalidOptionError("date", date, "a valid Date");
  throwIfAborted(signal);
  const headers = new DatedHeaders(provider, signal);
  const known = await headers.around(time);
  for (let guesses = 0; guesses < MAX_GUESSES; guesses++) {
    known.sort((a, b) => a.number - b.number);
    const next = known.findIndex((header) => header.time > time);
    const [low, high] = next < 0 ? known.slice(-1) : [known[next - 1], known[next]];
    if (low && (!high || high.number === low.number + 1 || high.parentHash === low.hash)) {
      return BigInt(low.number);
    }
    const later = high as DatedHeader;
    if (later.number === 0) throw new DateTooEarlyError(date, new Date(later.time * 1000));
    known.push(await readFrom(headers, guessHeight(time, known, low, later, guesses), later));
  }
  throw new BlockNotFoundError(date.toJSON());
}

/**
 * A block before `high`, at `height` or soon after it. That a node gives none for a height proves
 * nothing, since it may lag or have pruned it. Only the parent's hash shows that a height is empty.
 */
async function readFrom(headers: DatedHeaders, height: number, high: DatedHeader) {
  for (let step = 0; height + step < high.number; step = 2 * step + 1) {
    const header = await headers.at(height + step);
    if (header) return header;
  }
  return headers.parentOf(high);
}
