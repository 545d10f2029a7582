import { is as isBytes, toHex } from "@ethin/primitives/Bytes";
import { AbiDecodingError, AbiItemNotFoundError } from "./errors/classes.js";
import { refuse, reporting } from "./errors/fault.js";
import { toDecoding } from "./internal/decoding.js";
import { layoutOf } from "./internal/eventLayout.js";
import { typeOf } from "./internal/item.js";
import { findItems, itemsOf } from "./internal/lookup.js";
import { readLog } from "./internal/readLog.js";
import type { EventName } from "./types/lookup.js";
import type { AbiLike, AnyOutput, DecodeOptions, ItemLike, LogLike } from "./types/model.js";
import type { ParsedLog } from "./types/results.js";

/** Which logs `parseLogs` reads, and how. */
export interface ParseLogsOptions<Name = string, Log = LogLike, O = "bytes">
  extends DecodeOptions<O> {
  /** Only this event, by name or signature. By default, all that are not anonymous. */
  readonly eventName?: Name | undefined;
  /**
   * Called for a log that has an event's selector and topic count but does not decode. By default
   * such a log is left out without notice.
   */
  readonly onError?: ((error: AbiDecodingError, log: Log) => void) | undefined;
}

const refuseArgument = (value: unknown, expected: string) =>
  reporting(AbiDecodingError, () => refuse(value, expected));

function selectEvents(abi: AbiLike, eventName: string | undefined): readonly ItemLike[] {
  if (eventName === undefined) {
    return itemsOf(abi).filter((item) => typeOf(item) === "event" && !item.anonymous);
  }
  if (typeof eventName !== "string") refuseArgument(eventName, "one event's name or signature");
  const found = findItems(abi, eventName, "event");
  if (found.length === 0) throw new AbiItemNotFoundError(eventName, "event");
  return found.map(({ item }) => item);
}

function firstTopic(log: LogLike): string {
  if (!Array.isArray(log?.topics)) refuseArgument(log, "a log with an array of topics");
  const [topic] = log.topics;
  return isBytes(topic) ? toHex(topic) : String(topic).toLowerCase();
}

/**
 * Decodes the logs that belong to an ABI's events, and leaves out the others. It matches by
 * selector and number of topics, and does not look at the address that emitted a log.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { erc20Abi } from "ethin/Abi/Standards";
 *
 * declare const logs: { topics: string[]; data: string }[];
 * for (const log of Abi.parseLogs(erc20Abi, logs)) {
 *   console.log(log.eventName, log.args.value);
 * }
 * ```
 * @param abi An array of ABI items.
 * @param logs The logs, each with `topics` and `data` as bytes or hex.
 * @param options Which event to keep, how to decode it, and what to do with malformed logs.
 * @returns A copy of each matching log, with `eventName` and `args` added.
 * @throws `AbiItemNotFoundError` if the ABI has no event called `eventName`.
 */
export function parseLogs<
  const A extends AbiLike,
  Log extends LogLike,
  const Name extends EventName<A> | undefined = undefined,
  O extends AnyOutput = "bytes",
>(
  abi: A,
  logs: Iterable<Log>,
  options?: ParseLogsOptions<Name, Log, O>,
): ParsedLog<A, Log, Name, NoInfer<O>>[];
export function parseLogs(
  abi: AbiLike,
  logs: Iterable<LogLike>,
  options: ParseLogsOptions<string, LogLike, AnyOutput> = {},
) {
  const decoding = toDecoding(options);
  const events = selectEvents(abi, options.eventName).map((item) => ({
    item,
    layout: layoutOf(item),
  }));
  if (!logs?.[Symbol.iterator]) refuseArgument(logs, "an array of logs");

  function parse(log: LogLike) {
    const topic = firstTopic(log);
    let failure: AbiDecodingError | undefined;
    for (const { item, layout } of events) {
      const { selector, selectorHex, topicCount } = layout;
      if (log.topics.length !== topicCount || (selector && selectorHex !== topic)) continue;
      try {
        return { ...log, eventName: item.name, args: readLog(layout, log, decoding) };
      } catch (error) {
        if (!(error instanceof AbiDecodingError)) throw error;
        failure = error;
      }
    }
    if (failure) options.onError?.(failure, log);
    return undefined;
  }

  return Array.from(logs, parse).filter((log) => log !== undefined) as unknown[];
}
