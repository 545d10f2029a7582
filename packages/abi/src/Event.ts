import { toHex } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { AbiDecodingError, AbiEncodingError, AbiInvalidSelectorError } from "./errors.js";
import { openReader, type Reader } from "./internal/codec/Reader.js";
import { decodeList, toEncodingError } from "./internal/codec/run.js";
import { type EventLayout, layoutOf } from "./internal/eventLayout.js";
import { Fault, refuse, toError, within } from "./internal/fault.js";
import { compileItemOrText } from "./internal/signatureText.js";
import { encodeFilter } from "./internal/topics.js";
import type { EventArgs, EventFilter } from "./types/events.js";
import type { DecodeOptions, ItemLike, LogLike } from "./types/model.js";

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
 * @param options How strictly to decode.
 * @returns The arguments by name, or by position where they have none. An indexed string, `bytes`,
 * array or tuple comes as its hash, which is all that the log holds.
 * @throws `AbiInvalidSelectorError` for a log of another event, and `AbiDecodingError` if the data
 * does not fit the types.
 */
export function decodeLog<const Item extends ItemLike>(
  item: Item,
  log: LogLike,
  options?: DecodeOptions,
): EventArgs<Item> {
  const layout = layoutOf(item, AbiDecodingError);
  const { signature, dataKeys } = layout;
  const args: Record<string | number, unknown> = { ...layout.blank };
  try {
    readTopics(layout, log?.topics, options?.strict !== false, args);
  } catch (thrown) {
    throw toError(thrown, AbiDecodingError, signature);
  }
  const values = decodeList(layout.data, log.data ?? "0x", options, signature);
  for (let i = 0; i < dataKeys.length; i++) args[dataKeys[i] as string] = values[i];
  return args as EventArgs<Item>;
}

function openTopic(topic: unknown, strict: boolean): Reader {
  const reader = openReader(topic, strict);
  return reader.end === 32 ? reader : refuse(topic, "a topic of 32 bytes");
}

function checkSelector(selector: Uint8Array, topic: unknown, signature: string): void {
  const { bytes } = openTopic(topic, true);
  for (let i = 0; i < 32; i++) {
    if (bytes[i] === selector[i]) continue;
    const [expected, received] = [toHex(selector), toHex(bytes.subarray(0, 32))];
    throw new AbiInvalidSelectorError({ path: "topics[0]", expected, received, signature });
  }
}

function readTopics(
  { selector, selectorHex, signature, indexed, topicCount }: EventLayout,
  topics: LogLike["topics"],
  strict: boolean,
  args: Record<string | number, unknown>,
): void {
  if (!Array.isArray(topics)) refuse(topics, "a log with an array of topics");
  if (selector && topics.length > 0 && topics[0] !== selectorHex)
    checkSelector(selector, topics[0], signature);
  if (topics.length !== topicCount) throw new Fault(`${topicCount} topics`, `${topics.length}`);
  let position = selector ? 1 : 0;
  for (const { key, topic } of indexed) {
    try {
      args[key] = topic.read(openTopic(topics[position++], strict), 0);
    } catch (thrown) {
      throw within(thrown, key);
    }
  }
}
