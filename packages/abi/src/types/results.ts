import type { Selector } from "@ethin/primitives/Selector";
import type { EventArgs } from "./events.js";
import type { DecodedArgs } from "./items.js";
import type { EventItem, ItemName, ItemOf, Signature } from "./lookup.js";
import type { Abi, LogLike } from "./model.js";
import type { Chosen, Value } from "./values.js";

type SelectorAs<O> = { bytes: Selector; hex: `0x${string}` }[Chosen<O>];
type AddressAs<O> = Value<{ type: "address" }, Chosen<O>>;
type BytesAs<O> = Value<{ type: "bytes" }, Chosen<O>>;

type Call<Item, O> = Item extends unknown
  ? {
      functionName: ItemName<Item>;
      signature: Signature<Item>;
      selector: SelectorAs<O>;
      args: DecodedArgs<Item, O>;
      item: Item;
    }
  : never;

/** What `decodeData` gives: a union that `functionName` or `signature` narrows. */
export type DecodedCall<A = Abi, O = "bytes"> = Call<ItemOf<A, "function">, O>;

type Emitted<Item, O> = Item extends unknown
  ? { eventName: ItemName<Item>; args: EventArgs<Item, O> }
  : never;

/** A log as `parseLogs` gives it: a union that `eventName` narrows. */
export type ParsedLog<A = Abi, Log = LogLike, Name = undefined, O = "bytes"> = Log &
  Emitted<Name extends string ? EventItem<A, Name> : ItemOf<A, "event">, O>;

type Custom<Item, O> = Item extends unknown
  ? { kind: "custom"; errorName: ItemName<Item>; signature: string; args: DecodedArgs<Item, O> }
  : never;

/** A contract asks its caller to fetch data from a gateway (EIP-3668). ethin does not do that. */
export interface OffchainLookup<O = "bytes"> {
  kind: "offchain-lookup";
  errorName: "OffchainLookup";
  signature: string;
  args: [AddressAs<O>, string[], BytesAs<O>, BytesAs<O>, BytesAs<O>];
  /** The contract that asks. */
  sender: AddressAs<O>;
  /** URL templates of the gateways, in order of preference. */
  urls: string[];
  /** What to send to a gateway. */
  callData: BytesAs<O>;
  /** The selector of the function that takes the gateway's answer. */
  callbackFunction: BytesAs<O>;
  /** What to pass to that function beside the answer. */
  extraData: BytesAs<O>;
}

/** What `decodeRevert` gives: a union that `kind` and `errorName` narrow. */
export type Revert<A = Abi, O = "bytes"> = {
  /** For people: the text of `Error(string)`, a panic's meaning, or an error with its arguments. */
  reason: string;
} & (
  | { kind: "error"; errorName: "Error"; signature: string; args: [string] }
  | { kind: "panic"; errorName: "Panic"; signature: string; args: [bigint]; code: bigint }
  | Custom<ItemOf<A, "error">, O>
  | OffchainLookup<O>
  | { kind: "empty"; errorName?: undefined; args?: undefined }
  | {
      kind: "unknown";
      errorName?: undefined;
      args?: undefined;
      selector: SelectorAs<O> | undefined;
    }
);
