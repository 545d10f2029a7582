import type { Hash } from "@ethin/primitives/Hash";
import type { ListOf } from "./items.js";
import type { NameOf, Value } from "./values.js";

type Position<List> = Extract<keyof List, `${number}`>;

type Hashed = "string" | "bytes" | `tuple${string}` | `${string}]`;

type Decoded<P> = P extends { indexed: true; type: Hashed } ? Hash : Value<P, "out">;

type ByName<List> = List extends readonly unknown[]
  ? number extends List["length"]
    ? Record<string, unknown>
    : { [Key in Position<List> as NameOf<List[Key], Key>]: Decoded<List[Key]> }
  : Record<string, unknown>;

/** The decoded arguments of an event by name, or by position where they have none. */
export type EventArgs<Item> = Item extends unknown ? ByName<ListOf<Item, "inputs">> : never;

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
