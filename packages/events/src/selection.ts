import { getItem, type ItemLike } from "@ethin/abi";
import { encodeTopics } from "@ethin/abi/Event";
import { type AddressLike, refuseOptions } from "@ethin/call";
import * as Address from "@ethin/primitives/Address";
import { toHex } from "@ethin/primitives/Bytes";
import { InvalidOptionError } from "@ethin/utils";
import { checkHooks, type EventSelection, type EventSource } from "./options.js";

/** The filter of `eth_getLogs` in wire form, without its blocks. */
export interface RangelessFilter {
  readonly address?: string | readonly string[];
  readonly topics?: readonly (string | readonly string[] | null)[];
}

/** A caller's choice of events, checked. */
export interface CheckedSelection extends Pick<EventSelection, "onUndecodable"> {
  readonly filter: RangelessFilter;
  /** The events that logs are read as. */
  readonly items: readonly ItemLike[];
  /** The event that was named, if one was. */
  readonly named: ItemLike | undefined;
}

export function select(options: EventSource & EventSelection): CheckedSelection {
  const { abi, address, eventName, args, onUndecodable } = options;
  refuseOptions(options, ["block", "blockNumber", "blockTag", "blockHash"], BY_RANGE);
  refuseOptions(options, ["event", "events"], "replaced by abi and eventName");
  refuseOptions(options, ["output"]);
  // viem's `strict: false` gives logs that do not decode, with some of their arguments missing.
  if (Object(options).strict === false) {
    throw new InvalidOptionError("strict", false, "replaced by onUndecodable");
  }
  checkHooks({ onUndecodable });
  if (typeof abi !== "object" || !abi?.[Symbol.iterator]) {
    throw new InvalidOptionError("abi", abi, "a list of ABI items");
  }
  if (eventName === undefined && args !== undefined) {
    throw new InvalidOptionError("eventName", eventName, "given along with args");
  }
  const named: ItemLike | undefined =
    eventName === undefined ? undefined : getItem(abi, eventName, { type: "event", args });
  const topics = named && encodeTopics(named, args).map(topicToWire);
  return {
    // An `address` that is there but undefined is more likely a slip than a wish for every contract.
    filter: {
      ...("address" in options && { address: toWire(address) }),
      ...(topics && { topics }),
    },
    items: named ? [named] : [...abi].filter(isFoundBySelector),
    named,
    onUndecodable,
  };
}

const BY_RANGE = "replaced by fromBlock and toBlock";

const isFoundBySelector = (item: ItemLike) => item?.type === "event" && !item.anonymous;

const topicToWire = (topic: Uint8Array | Uint8Array[] | null) =>
  Array.isArray(topic) ? topic.map((each) => toHex(each)) : topic && toHex(topic);

function toWire(address: EventSource["address"]): string | string[] {
  const given = [address].flat() as AddressLike[];
  const all = [...new Set(given.map((each) => toHex(Address.from(each))))].sort();
  // A node reads an empty list as "every contract".
  if (all.length === 0) throw new InvalidOptionError("address", "[]", "at least one address");
  return all.length === 1 ? (all[0] as string) : all;
}
