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

/** What `decodeRevert` gives: a union that `kind` and `errorName` narrow. */
export type Revert<A = Abi> = {
  /** For people: the text of `Error(string)`, a panic's meaning, or an error with its arguments. */
  reason: string;
} & (
  | { kind: "error"; errorName: "Error"; signature: string; args: [string] }
  | { kind: "panic"; errorName: "Panic"; signature: string; args: [bigint]; code: bigint }
  | Custom<ItemOf<A, "error">>
  | { kind: "empty"; errorName?: undefined; args?: undefined }
  | { kind: "unknown"; errorName?: undefined; args?: undefined; selector: Selector | undefined }
);
