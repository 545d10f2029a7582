import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Selector } from "@ethin/primitives/Selector";
import type { EventArgs } from "./events.js";
import type { DecodedArgs } from "./items.js";
import type { EventItem, ItemName, ItemOf, Signature } from "./lookup.js";
import type { Abi, LogLike } from "./model.js";

type Call<Item> = Item extends unknown
  ? {
      functionName: ItemName<Item>;
      signature: Signature<Item>;
      selector: Selector;
      args: DecodedArgs<Item>;
      item: Item;
    }
  : never;

/** What `decodeData` gives: a union that `functionName` or `signature` narrows. */
export type DecodedCall<A = Abi> = Call<ItemOf<A, "function">>;

type Emitted<Item> = Item extends unknown
  ? { eventName: ItemName<Item>; args: EventArgs<Item> }
  : never;

/** A log as `parseLogs` gives it: a union that `eventName` narrows. */
export type ParsedLog<A = Abi, Log = LogLike, Name = undefined> = Log &
  Emitted<Name extends string ? EventItem<A, Name> : ItemOf<A, "event">>;

type Custom<Item> = Item extends unknown
  ? { kind: "custom"; errorName: ItemName<Item>; signature: string; args: DecodedArgs<Item> }
  : never;

/** A contract asks its caller to fetch data from a gateway (EIP-3668). ethin does not do that. */
export interface OffchainLookup {
  kind: "offchain-lookup";
  errorName: "OffchainLookup";
  signature: string;
  args: [Address, string[], Bytes, Bytes, Bytes];
  /** The contract that asks. */
  sender: Address;
  /** URL templates of the gateways, in order of preference. */
  urls: string[];
  /** What to send to a gateway. */
  callData: Bytes;
  /** The selector of the function that takes the gateway's answer. */
  callbackFunction: Bytes;
  /** What to pass to that function beside the answer. */
  extraData: Bytes;
}

/** What `decodeRevert` gives: a union that `kind` and `errorName` narrow. */
export type Revert<A = Abi> = {
  /** For people: the text of `Error(string)`, a panic's meaning, or an error with its arguments. */
  reason: string;
} & (
  | { kind: "error"; errorName: "Error"; signature: string; args: [string] }
  | { kind: "panic"; errorName: "Panic"; signature: string; args: [bigint]; code: bigint }
  | Custom<ItemOf<A, "error">>
  | OffchainLookup
  | { kind: "empty"; errorName?: undefined; args?: undefined }
  | { kind: "unknown"; errorName?: undefined; args?: undefined; selector: Selector | undefined }
);
