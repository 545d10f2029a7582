import type { Hash } from "@ethin/primitives/Hash";
import { AbiDecodingError, AbiEncodingError } from "./errors/classes.js";
import { toEncodingError } from "./internal/codec/run.js";
import { toDecoding } from "./internal/decoding.js";
import { layoutOf } from "./internal/eventLayout.js";
import { readLog } from "./internal/readLog.js";
import { compileItemOrText } from "./internal/signatureText.js";
import { encodeFilter } from "./internal/topics.js";
import type { EventArgs, EventFilter } from "./types/events.js";
import type { AnyOutput, DecodeOptions, ItemLike, LogLike } from "./types/model.js";

/** One position of a log filter: a topic, any of several, or `null` for anything. */
export type TopicFilter = Hash | Hash[] | null;

/**
 * Gives the canonical signature of an event.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * Abi.Event.getSignature("Paid(address indexed by, uint value)");
 * // "Paid(address,uint256)"
 * ```
 * @param item The event's ABI item, or its signature in any spelling.
 * @returns The name and the types, without spaces or parameter names.
 * @throws `AbiDefinitionError` if the item is malformed or of another kind.
 */
export function getSignature(item: ItemLike | string): string {
  return compileItemOrText(item, "event").signature;
}

/**
 * Computes the selector of an event. It is a log's first topic, unless the event is anonymous.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const selector = Abi.Event.getSelector("Paid(address,uint256)");
 * ```
 * @param item The event's ABI item, or its signature in any spelling.
 * @returns The Keccak-256 of the canonical signature.
 * @throws `AbiDefinitionError` if the item is malformed or of another kind.
 */
export function getSelector(item: ItemLike | string): Hash {
  return compileItemOrText(item, "event").hash.slice() as Hash;
}

/**
 * Builds the topics of a log filter for an event.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * const item = Abi.getItem(erc20Abi, "Transfer");
 * const to = "0xd8da6bf26964af9d7eed9e03e53415d37aa96045";
 * Abi.Event.encodeTopics(item, { to }); // [selector, null, to]
 * ```
 * @param item The event's ABI item.
 * @param filter Values of indexed parameters, by name or by position. One that is left out or
 * `null` matches anything, and an array of values matches any of them.
 * @returns The `topics` of `eth_getLogs`.
 * @throws `AbiEncodingError` for a wrong value, an empty array, or a parameter that is not
 * indexed.
 */
export function encodeTopics<const Item extends ItemLike>(
  item: Item,
  filter?: NoInfer<EventFilter<Item>>,
): TopicFilter[] {
  const { selector, indexed, signature } = layoutOf(item, AbiEncodingError);
  try {
    const topics = encodeFilter(indexed, filter);
    return (selector ? [selector.slice(), ...topics] : topics) as TopicFilter[];
  } catch (thrown) {
    throw toEncodingError(thrown, signature);
  }
}

/**
 * Decodes one log of a known event. To decode a mixed list, use `parseLogs`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * declare const log: { topics: string[]; data: string };
 * const item = Abi.getItem(erc20Abi, "Transfer");
 * const { from, to, value } = Abi.Event.decodeLog(item, log);
 * ```
 * @param item The event's ABI item.
 * @param log Its `topics` and `data`, as bytes or hex.
 * @param options How strictly to decode, and whether to give bytes or hex.
 * @returns The arguments by name, or by position where they have none. An indexed string, `bytes`,
 * array or tuple comes as its hash, which is all that the log holds. With `output: "hex"`, an event
 * that has a parameter without a name gives an array.
 * @throws `AbiInvalidSelectorError` for a log of another event, and `AbiDecodingError` if the data
 * does not fit the types.
 */
export function decodeLog<const Item extends ItemLike, O extends AnyOutput = "bytes">(
  item: Item,
  log: LogLike,
  options?: DecodeOptions<O>,
): EventArgs<Item, O> {
  const layout = layoutOf(item, AbiDecodingError);
  return readLog(layout, log, toDecoding(options)) as EventArgs<Item, O>;
}
