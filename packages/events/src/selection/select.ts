// Checks a caller's choice of events, and turns it into a filter for the node.
import { getItem, type ItemLike, type Output } from "@ethin/abi";
import { encodeTopics, getSelector } from "@ethin/abi/Event";
import { type AddressLike, readOutputOption, refuseOptions } from "@ethin/call";
import { encodeQuantity } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { toHex } from "@ethin/primitives/Bytes";
import { hashString } from "@ethin/primitives/Keccak256";
import { InvalidOptionError } from "@ethin/utils";
import type { FactoryChildren, FactoryOptions } from "../childrenOf.js";
import { choicesOf, type RangelessFilter } from "../logs/filter.js";
import {
  checkHooks,
  type EventDetail,
  type EventSelection,
  type EventSource,
  toConcurrency,
  type Untyped,
} from "../options.js";

/** A caller's choice of events, checked. */
export interface CheckedSelection extends Pick<EventSelection, "onUndecodable"> {
  /** With a factory, it names no address. */
  readonly filter: RangelessFilter;
  readonly factory: CheckedFactory | undefined;
  /** The events that logs are read as. */
  readonly items: readonly ItemLike[];
  /** The event that was named, if just one was. */
  readonly named: ItemLike | undefined;
  readonly include: readonly EventDetail[];
  readonly output: Output;
  readonly concurrency: number;
  /** Names the choice in a cursor. */
  readonly digest: string;
}

export interface CheckedFactory {
  /** Finds the logs that name children. */
  readonly filter: RangelessFilter & { readonly address: readonly string[] };
  readonly item: ItemLike;
  readonly arg: string;
  readonly fromBlock: number | undefined;
}

const BY_RANGE = "replaced by fromBlock and toBlock";

export function select(options: EventSource & Untyped<EventSelection>): CheckedSelection {
  const { abi, address, eventName, args, onUndecodable, output = "bytes" } = options;
  refuseOptions(options, ["block", "blockNumber", "blockTag", "blockHash"], BY_RANGE);
  refuseOptions(options, ["event", "events"], "replaced by abi and eventName");
  refuseOptions(options, ["topics"], "replaced by eventName and args");
  refuseOptions(options, ["includeTransactions"], 'replaced by include: ["sender"]');
  // viem's `strict: false` gives logs that do not decode, with some of their arguments missing.
  if (Object(options).strict === false) {
    throw new InvalidOptionError("strict", false, "replaced by onUndecodable");
  }
  checkHooks({ onUndecodable });
  readOutputOption({ output });
  const items = findEvents(abi, eventName, args);
  const named = eventName !== undefined && items.length === 1 ? items[0] : undefined;
  const topics = named ? toTopics(named, args) : [unique(items.map(selectorOf))];
  const factory = isChildren(address) ? checkFactory(address.factory) : undefined;
  // An `address` that is there but undefined is more likely a slip than a wish for every contract.
  const filter = {
    address: "address" in options && !factory ? toAddresses(address) : undefined,
    topics,
  };
  return {
    filter,
    factory,
    items,
    named,
    onUndecodable,
    output,
    include: checkInclude(options.include),
    concurrency: toConcurrency(options.concurrency),
    // Stored cursors hold this. Without an `eventName`, it does not depend on the ABI.
    digest: toDigest(eventName === undefined ? { ...filter, topics: [] } : filter, factory),
  };
}

export const selectorOf = (item: ItemLike): string => toHex(getSelector(item));

const unique = (values: readonly string[]) => [...new Set(values)].sort();

const isChildren = (address: unknown): address is FactoryChildren =>
  typeof address === "object" && address !== null && "factory" in address;

function findEvents(
  abi: EventSource["abi"],
  eventName: string | readonly string[] | undefined,
  args: unknown,
): ItemLike[] {
  if (typeof abi !== "object" || !abi?.[Symbol.iterator]) {
    throw new InvalidOptionError("abi", abi, "a list of ABI items");
  }
  const names = eventName === undefined ? undefined : unique([eventName].flat());
  if (args !== undefined && names?.length !== 1) {
    throw new InvalidOptionError("eventName", eventName, "one name, given along with args");
  }
  const items: ItemLike[] = names
    ? names.map((name) => getItem(abi, name, { type: "event", args }))
    : [...abi].filter((item) => item?.type === "event" && !item.anonymous);
  // A node reads an empty list as "any event".
  if (items.length === 0) {
    throw names
      ? new InvalidOptionError("eventName", "[]", "at least one name")
      : new InvalidOptionError("abi", "one without", "an ABI with an event that is not anonymous");
  }
  if (items.length > 1 && items.some((item) => item.anonymous)) {
    throw new InvalidOptionError("eventName", eventName, "one name, for an anonymous event");
  }
  return items;
}

function toTopics(item: ItemLike, args: unknown): RangelessFilter["topics"] {
  const topics = encodeTopics(item, args as never);
  // A value that failed to load must not turn one account's events into everyone's.
  for (const [name, value] of Object.entries(args ?? {})) {
    if (value === undefined) {
      throw new InvalidOptionError(`args.${name}`, value, "a value, or null for any");
    }
  }
  return topics.map((anyOf) =>
    anyOf ? unique([anyOf].flat().map((topic) => toHex(topic))) : undefined,
  );
}

function toAddresses(address: unknown): string[] {
  const given = [address].flat() as AddressLike[];
  if (given.some(isChildren)) {
    throw new InvalidOptionError("address", "a list with childrenOf", "addresses, or childrenOf");
  }
  // A node reads an empty list as "every contract".
  if (given.length === 0) throw new InvalidOptionError("address", "[]", "at least one address");
  return unique(given.map((each) => toHex(Address.from(each))));
}

function checkFactory(factory: FactoryOptions): CheckedFactory {
  const { address, abi, eventName, arg, args, fromBlock } = factory;
  refuseOptions(factory, ["toBlock"], "left out of childrenOf");
  if (typeof eventName !== "string") {
    throw new InvalidOptionError("eventName", eventName, "the name of the factory's event");
  }
  const [item] = findEvents(abi, eventName, args) as [ItemLike];
  const holders = (item.inputs ?? [])
    .filter(({ type, indexed }) => type === "address" || (!indexed && /^address\[/.test(type)))
    .map(({ name }) => name);
  if (!arg || !holders.includes(arg)) {
    const expected = `a parameter of ${item.name} that holds an address (${holders.join(", ")})`;
    throw new InvalidOptionError("arg", arg, expected);
  }
  return {
    filter: { address: toAddresses(address), topics: toTopics(item, args) },
    item,
    arg,
    fromBlock: fromBlock === undefined ? undefined : Number(encodeQuantity(fromBlock)),
  };
}

function checkInclude(include: readonly EventDetail[] = []): readonly EventDetail[] {
  const isDetail = (name: string) => name === "timestamp" || name === "sender";
  if (Array.isArray(include) && include.every(isDetail)) return [...include];
  throw new InvalidOptionError("include", include, 'a list of "timestamp" and "sender"');
}

/** Filters that differ only in the order of alternatives are the same. */
function toDigest(filter: RangelessFilter, factory: CheckedFactory | undefined): string {
  const describe = (filter: RangelessFilter) =>
    choicesOf(filter)
      .map((anyOf) => anyOf?.join())
      .join("/")
      .replace(/\/+$/, "");
  const parent = factory ? ` ${describe(factory.filter)} ${factory.arg} ${factory.fromBlock}` : "";
  return toHex(hashString(describe(filter) + parent)).slice(0, 18);
}
