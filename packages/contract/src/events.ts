import {
  type AbiLike,
  type EventFilter,
  type EventItem,
  type EventName,
  getItem,
  type ItemLike,
  type ParsedLog,
  parseLogs,
} from "@ethin/abi";
import { encodeTopics } from "@ethin/abi/Event";
import type { BlockNumberOrTag, Eip1193Provider, Log } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import type { Abortable, AddressLike } from "@ethin/query/call";
import { InvalidOptionError } from "@ethin/utils";
import { getLogsInRange } from "./logs.js";

/** Which events to find. */
export interface EventQuery<A = AbiLike, Name = string | undefined> extends Abortable {
  /** A name or a full signature. Without it, every event of the ABI. */
  readonly eventName?: Name;
  /** Values for indexed parameters: each a value, or an array of alternatives. */
  readonly args?: (Name extends string ? EventFilter<EventItem<A, Name>> : never) | undefined;
  /** `earliest` by default. */
  readonly fromBlock?: BlockNumberOrTag | undefined;
  /** `latest` by default. */
  readonly toBlock?: BlockNumberOrTag | undefined;
}

/**
 * The decoded events of a contract, each once and in order. A range that the node refuses is split.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { getEvents } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const received = await getEvents(http("http://127.0.0.1:8545"), {
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: Abi.from(["event Transfer(address indexed from, address indexed to, uint256 value)"]),
 *   eventName: "Transfer",
 *   args: { to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045" },
 *   fromBlock: 20_000_000n,
 * });
 * ```
 */
export function getEvents<
  const A extends AbiLike,
  const Name extends EventName<A> | undefined = undefined,
>(
  provider: Eip1193Provider,
  query: EventQuery<A, Name> & { readonly address: AddressLike; readonly abi: A },
): Promise<ParsedLog<A, Log, Name>[]>;
export async function getEvents(
  provider: Eip1193Provider,
  query: EventQuery & { readonly address: AddressLike; readonly abi: AbiLike },
): Promise<unknown[]> {
  const { abi, eventName, args, fromBlock = "earliest", toBlock = "latest", signal } = query;
  if (eventName === undefined && args !== undefined) {
    throw new InvalidOptionError("eventName", eventName, "given along with args");
  }
  const item: ItemLike | undefined =
    eventName === undefined ? undefined : getItem(abi, eventName, { type: "event", args });
  const filter = { address: Address.from(query.address), topics: item && encodeTopics(item, args) };
  const logs = await getLogsInRange(provider, filter, fromBlock, toBlock, signal);
  return parseLogs(item ? [item] : abi, logs, {
    eventName: item?.name,
    // The log is this contract's own, so leaving it out would hide a wrong ABI.
    onError(error) {
      if (!item?.anonymous) throw error;
    },
  });
}
