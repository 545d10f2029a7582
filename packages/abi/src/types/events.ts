import type { Hash } from "@ethin/primitives/Hash";
import type { ListOf } from "./items.js";
import type { Output } from "./model.js";
import type { Chosen, NameOf, Value } from "./values.js";

type Position<List> = Extract<keyof List, `${number}`>;

type Hashed = "string" | "bytes" | `tuple${string}` | `${string}]`;

type Decoded<P, O extends Output> = P extends { indexed: true; type: Hashed }
  ? { bytes: Hash; hex: `0x${string}` }[O]
  : Value<P, O>;

type ArgsOf<List, O extends Output> = List extends readonly unknown[]
  ? number extends List["length"]
    ? Record<string, unknown> | (O extends "hex" ? readonly unknown[] : never)
    : [O, undefined] extends ["hex", NameOf<List[number], undefined>]
      ? { readonly [Key in keyof List]: Decoded<List[Key], O> }
      : { [Key in Position<List> as NameOf<List[Key], Key>]: Decoded<List[Key], O> }
  : Record<string, unknown>;

type ArgsByOutput<List, O> = O extends Output ? ArgsOf<List, O> : never;

/**
 * The decoded arguments of an event by name, or by position where they have none. As hex, an event
 * that has a parameter without a name gives an array.
 */
export type EventArgs<Item, O = "bytes"> = Item extends unknown
  ? ArgsByOutput<ListOf<Item, "inputs">, Chosen<O>>
  : never;

type Choice<P> = Value<P, "in"> | readonly Value<P, "in">[] | null | undefined;

type FilterByName<List> = {
  readonly [Key in Position<List> as List[Key] extends { indexed: true }
    ? NameOf<List[Key], Key>
    : never]?: Choice<List[Key]>;
};

type FilterByPosition<List> = List extends readonly [infer First, ...infer Rest]
  ? First extends { indexed: true }
    ? readonly [Choice<First>?, ...FilterByPosition<Rest>]
    : FilterByPosition<Rest>
  : readonly [];

type Filter<List> = List extends readonly [] | readonly [unknown, ...unknown[]]
  ? FilterByName<List> | FilterByPosition<List>
  : Readonly<Record<string, unknown>> | readonly unknown[];

/** Values for an event's indexed parameters: each a value, an array of alternatives, or `null`. */
export type EventFilter<Item> = Item extends unknown ? Filter<ListOf<Item, "inputs">> : never;
