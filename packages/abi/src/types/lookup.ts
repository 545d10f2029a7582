import type { Args } from "./items.js";
import type { AbiItem, AbiItemType, AbiStateMutability } from "./model.js";

/** The items of an ABI as a union. Items without literal types become abitype's general ones. */
type Items<A> =
  A extends Iterable<infer Item> ? (unknown extends Item ? AbiItem : Exact<Item>) : AbiItem;

type Exact<Item> = Item extends { type: AbiItemType }
  ? Item
  : "type" extends keyof Item
    ? string extends Item["type"]
      ? AbiItem
      : Item & { type: "function" }
    : Item & { type: "function" };

/** The items of an ABI that have a type, as a union. */
export type ItemOf<A, Type = AbiItemType> = Extract<Items<A>, { type: Type }>;

type MutabilityOf<Item> = Item extends { stateMutability: infer Mutability }
  ? Mutability
  : Item extends { constant: true }
    ? "view"
    : Item extends { payable: true }
      ? "payable"
      : "nonpayable";

type WithMutability<Item, Mutability> = Item extends unknown
  ? [MutabilityOf<Item> & Mutability] extends [never]
    ? never
    : Item
  : never;

type TypeText<P> = P extends { type: `tuple${infer Suffix}`; components: infer Members }
  ? `(${TypeList<Members>})${Suffix}`
  : P extends { type: infer Type extends string }
    ? Type
    : string;

type TypeList<List> = List extends readonly [infer First, ...infer Rest]
  ? Rest extends readonly []
    ? TypeText<First>
    : `${TypeText<First>},${TypeList<Rest>}`
  : List extends readonly []
    ? ""
    : string;

/** The canonical signature of an item, such as `"transfer(address,uint256)"`. */
export type Signature<Item> = Item extends { name: infer Name extends string; inputs: infer List }
  ? `${Name}(${TypeList<List>})`
  : never;

/** An item's name. A constructor, `fallback` and `receive` go by their type. */
export type ItemName<Item> = Item extends { name: infer Name extends string }
  ? Name
  : Item extends { type: infer Type extends string }
    ? Type
    : never;

type Key<Item> = ItemName<Item> | Signature<Item>;

/** The names and full signatures of an ABI's functions; `string` for an ABI that is not `const`. */
export type FunctionName<A, Mutability = AbiStateMutability> = Key<
  WithMutability<ItemOf<A, "function">, Mutability>
>;

/** The names and full signatures of an ABI's events; `string` for an ABI that is not `const`. */
export type EventName<A> = Key<ItemOf<A, "event">>;

type WithKey<Item, Wanted> = Item extends unknown
  ? [Key<Item> & Wanted] extends [never]
    ? never
    : Item
  : never;

type Accepting<Item, Arguments> = Item extends unknown
  ? Arguments extends Args<Item>
    ? Item
    : never
  : never;

type Or<First, Second> = [First] extends [never] ? Second : First;

type Resolve<Item, Arguments> = Or<Accepting<Item, Arguments>, Item>;

/**
 * The function with a name or full signature. Overloads are narrowed to those that take `Arguments`;
 * without `Arguments`, or when none takes them, it is their union.
 */
export type FunctionItem<A, Name, Arguments = unknown, Mutability = AbiStateMutability> = Resolve<
  WithKey<WithMutability<ItemOf<A, "function">, Mutability>, Name>,
  Arguments
>;

/** The event with a name or full signature. For overloads, a union. */
export type EventItem<A, Name> = WithKey<ItemOf<A, "event">, Name>;

/** What `getItem` finds. A selector, or a spelling that is not canonical, could be any item. */
export type FindItem<A, Wanted, Type, Arguments> = Resolve<
  Or<WithKey<ItemOf<A, Type>, Wanted>, ItemOf<A, Type>>,
  Arguments
>;
