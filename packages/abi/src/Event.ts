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

/** The canonical signature, such as `Transfer(address,address,uint256)`, of an item or of text. */
export function getSignature(item: ItemLike | string): string {
  return compileItemOrText(item, "event").signature;
}

/** The Keccak-256 of the canonical signature: the first topic, unless the event is anonymous. */
export function getSelector(item: ItemLike | string): Hash {
  return compileItemOrText(item, "event").hash.slice() as Hash;
}

/**
 * The topics of a log filter, from indexed values by name or by position. A value that is left out
 * or `null` matches anything, and an array of values matches any of them.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 *
 * const [transfer] = Abi.from(["event Transfer(address indexed from, address indexed to, uint256)"]);
 * Abi.Event.encodeTopics(transfer, { to: "0xd8da6bf26964af9d7eed9e03e53415d37aa96045" });
 * // [selector, null, to]
 * ```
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
 * The arguments of a log by name, or by position where they have none. An indexed string, `bytes`,
 * array or tuple is given as its hash, which is all that the log holds.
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
