import { AbiDecodingError, type ItemLike } from "@ethin/abi";
import { decodeLog, getSelector, getSignature } from "@ethin/abi/Event";
import { type Log, parseLog, type WireLog } from "@ethin/jsonrpc";
import { printAsHex, toHex } from "@ethin/primitives/Bytes";
import { EventMismatchError } from "./errors.js";
import type { CheckedSelection } from "./selection.js";

/** A log with its event's name and arguments. */
export type DecodedLog = Log & { eventName: string | undefined; args: unknown };

/** Decodes the logs of one reading, and keeps track of whether the ABI fits the contract. */
export interface LogDecoder {
  /** Gives `undefined` for a log that is skipped. */
  decode(wire: WireLog, removed?: boolean): DecodedLog | undefined;
  /** Throws if one contract's event was named, logs were found, and none could be read. */
  assertFits(): void;
}

const topicCount = (item: ItemLike) => 1 + (item.inputs ?? []).filter((it) => it.indexed).length;

export function createDecoder({
  filter,
  items,
  named,
  onUndecodable,
}: CheckedSelection): LogDecoder {
  const onlyAddress = typeof filter.address === "string" ? filter.address : undefined;
  const bySelector = new Map<string | undefined, ItemLike[]>();
  for (const item of items) {
    const selector = toHex(getSelector(item));
    bySelector.set(selector, [...(bySelector.get(selector) ?? []), item]);
  }
  let hasDecoded = false;
  let firstFailure: AbiDecodingError | undefined;

  function decode(wire: WireLog, removed = false): DecodedLog | undefined {
    const log = parseLog(wire);
    const candidates = named?.anonymous ? items : bySelector.get(wire.topics[0]?.toLowerCase());
    let failure: AbiDecodingError | undefined;
    let isMalformed = false;
    for (const item of candidates ?? []) {
      try {
        const args = decodeLog(item, log);
        hasDecoded = true;
        return Object.assign(log, { removed, eventName: item.name, args: printAsHex(args) });
      } catch (error) {
        if (!(error instanceof AbiDecodingError)) throw error;
        if (!isMalformed) failure = error;
        isMalformed ||= topicCount(item) === log.topics.length;
      }
    }
    // Without a selector, there is no telling whether the log was meant to be this event.
    if (!failure || named?.anonymous || removed) return undefined;
    // The log is this contract's own and of this standard, so leaving it out would hide a wrong ABI.
    if (isMalformed && onlyAddress && !onUndecodable) throw failure;
    firstFailure ??= failure;
    onUndecodable?.(log, failure);
    return undefined;
  }

  function assertFits(): void {
    if (hasDecoded || !firstFailure || !named || !onlyAddress) return;
    throw new EventMismatchError(onlyAddress, getSignature(named), firstFailure);
  }

  return { decode, assertFits };
}
