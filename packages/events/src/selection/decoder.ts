import { AbiDecodingError, type ItemLike } from "@ethin/abi";
import { decodeLog, getSignature } from "@ethin/abi/Event";
import { type Log, parseLog, type WireLog } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { printAsHex, toHex } from "@ethin/primitives/Bytes";
import { EventMismatchError } from "../errors.js";
import { type CheckedSelection, selectorOf } from "./select.js";

/** Decodes the logs of one reading, and keeps track of whether the ABI fits the contracts. */
export interface LogDecoder {
  /** Gives `undefined` for a log that is skipped. */
  decode(wire: WireLog, removed?: boolean): object | undefined;
  /** Throws if a named contract had logs of an event, and none could be read. */
  assertFits(): void;
}

const topicCount = (item: ItemLike) => 1 + (item.inputs ?? []).filter((it) => it.indexed).length;

export function createDecoder(selection: CheckedSelection): LogDecoder {
  const { filter, factory, items, named, output, onUndecodable } = selection;
  // Where no address is named, anyone can emit a log that does not decode.
  const isTrusted = filter.address !== undefined || factory !== undefined;
  // With one contract and one event, skipping every log would leave nothing of the query.
  const judgesFit = isTrusted && (!onUndecodable || (named && filter.address?.length === 1));
  const bySelector = new Map<string | undefined, ItemLike[]>();
  for (const item of items) {
    const selector = selectorOf(item);
    bySelector.set(selector, [...(bySelector.get(selector) ?? []), item]);
  }
  /** These two hold an event of a contract, by its address and selector. */
  const fitting = new Set<string>();
  const mismatches = new Map<string, () => EventMismatchError>();

  function decode(wire: WireLog, removed = false): object | undefined {
    const log = parseLog(wire);
    const selector = wire.topics[0]?.toLowerCase();
    const key = judgesFit && !named?.anonymous && wire.address.toLowerCase() + selector;
    let failure: { error: AbiDecodingError; item: ItemLike } | undefined;
    let isMalformed = false;
    for (const item of (named?.anonymous ? items : bySelector.get(selector)) ?? []) {
      try {
        const args = output === "hex" ? decodeLog(item, log, { output }) : decodeLog(item, log);
        if (key && fitting.add(key)) mismatches.delete(key);
        return toEvent(log, { removed, eventName: item.name, args }, selection);
      } catch (error) {
        if (!(error instanceof AbiDecodingError)) throw error;
        if (!isMalformed) failure = { error, item };
        isMalformed ||= topicCount(item) === log.topics.length;
      }
    }
    // Without a selector, there is no telling whether the log was meant to be this event.
    if (!failure || named?.anonymous || removed) return undefined;
    const { error, item } = failure;
    // The log is this contract's own and of this standard, so leaving it out would hide a wrong ABI.
    if (isMalformed && isTrusted && !onUndecodable) throw error;
    if (key && !fitting.has(key) && !mismatches.has(key)) {
      const address = toHex(log.address);
      mismatches.set(key, () => new EventMismatchError(address, getSignature(item), error));
    }
    onUndecodable?.(log, error);
    return undefined;
  }

  function assertFits(): void {
    for (const toError of mismatches.values()) throw toError();
  }

  return { decode, assertFits };
}

/** `log` may have the `sender` that `readDetails` added, as hex. */
function toEvent(
  log: Log,
  decoded: { args: unknown; [field: string]: unknown },
  selection: CheckedSelection,
) {
  const { include, output } = selection;
  const event = Object.assign(log, decoded);
  const toAddress = (address: Address.Address) =>
    output === "hex" ? Address.toChecksummed(address) : printAsHex(address);
  if (include.includes("timestamp")) event.timestamp = log.blockTimestamp;
  if (include.includes("sender") && typeof event.sender === "string") {
    event.sender = toAddress(Address.from(event.sender.toLowerCase()));
  }
  if (output === "bytes") {
    printAsHex(decoded.args);
    return event;
  }
  return {
    ...event,
    address: toAddress(log.address),
    topics: log.topics.map((topic) => toHex(topic)),
    data: toHex(log.data),
    blockHash: log.blockHash && toHex(log.blockHash),
    transactionHash: log.transactionHash && toHex(log.transactionHash),
  };
}
