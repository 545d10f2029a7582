import { toHex } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiInvalidSelectorError } from "../errors/classes.js";
import { Fault, refuse, toError, within } from "../errors/fault.js";
import type { LogLike } from "../types/model.js";
import { openReader, type Reader } from "./codec/Reader.js";
import { decodeList } from "./codec/run.js";
import type { Decoding } from "./decoding.js";
import type { EventLayout } from "./eventLayout.js";

/** The arguments of an event, from a log's topics and data. */
export function readLog(layout: EventLayout, log: LogLike, decoding: Decoding): unknown {
  const { signature, dataKeys, listKeys } = layout;
  const args: Record<string | number, unknown> = { ...layout.blank };
  try {
    readTopics(layout, log?.topics, decoding, args);
  } catch (thrown) {
    throw toError(thrown, AbiDecodingError, signature);
  }
  const values = decodeList(layout.data, log.data ?? "0x", decoding, signature);
  for (let i = 0; i < dataKeys.length; i++) args[dataKeys[i] as string] = values[i];
  return decoding.checksum && listKeys ? listKeys.map((key) => args[key]) : args;
}

function openTopic(topic: unknown, decoding: Decoding): Reader {
  const reader = openReader(topic, decoding);
  return reader.end === 32 ? reader : refuse(topic, "a topic of 32 bytes");
}

function checkSelector(selector: Uint8Array, { bytes }: Reader, signature: string): void {
  for (let i = 0; i < 32; i++) {
    if (bytes[i] === selector[i]) continue;
    const [expected, received] = [toHex(selector), toHex(bytes.subarray(0, 32))];
    throw new AbiInvalidSelectorError({ path: "topics[0]", expected, received, signature });
  }
}

function readTopics(
  { selector, selectorHex, signature, indexed, topicCount }: EventLayout,
  topics: LogLike["topics"],
  decoding: Decoding,
  args: Record<string | number, unknown>,
): void {
  if (!Array.isArray(topics)) refuse(topics, "a log with an array of topics");
  if (selector && topics.length > 0 && topics[0] !== selectorHex)
    checkSelector(selector, openTopic(topics[0], decoding), signature);
  if (topics.length !== topicCount) throw new Fault(`${topicCount} topics`, `${topics.length}`);
  let position = selector ? 1 : 0;
  for (const { key, topic } of indexed) {
    try {
      args[key] = topic.read(openTopic(topics[position++], decoding), 0);
    } catch (thrown) {
      throw within(thrown, key);
    }
  }
}
