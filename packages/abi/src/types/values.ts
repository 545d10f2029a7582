import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { ParseAbiParameter } from "abitype";
import type { Output, Parameter } from "./model.js";

// abitype's own value types can only be changed globally, which would change viem's with them.

type Direction = "in" | Output;

/** The output that a type parameter stands for. */
export type Chosen<O> = undefined extends O ? "bytes" : Extract<O, Output>;

type HexText = `0x${string}`;
type NumberBits = 8 | 16 | 24 | 32 | 40 | 48;

type Elementary<Type> = Type extends "address"
  ? { in: Address | HexText; bytes: Address; hex: HexText }
  : Type extends "bool"
    ? Record<Direction, boolean>
    : Type extends "string" | `${"u" | ""}fixed${string}`
      ? Record<Direction, string>
      : Type extends `byte${string}` | "function"
        ? { in: Uint8Array | HexText; bytes: Bytes; hex: HexText }
        : Type extends `${"u" | ""}int${NumberBits}`
          ? { in: number | bigint; bytes: number; hex: number }
          : Type extends `${"u" | ""}int${string}`
            ? Record<Direction, bigint>
            : Record<Direction, unknown>;

/** `tuple(…)` is `(…)`, the only spelling that abitype reads. */
export type DropTupleKeyword<Text> = Text extends `${infer Head}tuple(${infer Tail}`
  ? DropTupleKeyword<`${Head}(${Tail}`>
  : Text;

type Parse<Text extends string> = string extends Text
  ? Parameter
  : ParseAbiParameter<DropTupleKeyword<Text>> extends infer Parsed
    ? [Parsed] extends [never]
      ? Parameter
      : Parsed
    : never;

/** Splits `T[2][3]` into `T[2]` and `3`. */
type SplitArray<
  Type,
  Head extends string = "",
> = Type extends `${infer Base}[${infer Size}]${infer Rest}`
  ? Rest extends ""
    ? [`${Head}${Base}`, Size]
    : SplitArray<Rest, `${Head}${Base}[${Size}]`>
  : undefined;

/** The longest array that is typed as a tuple: where the compiler would slow down, or as in viem. */
type MaxLength<D> = D extends "hex" ? 99 : 32;

/** A tuple type of that length, or a plain array past `Max`. */
type Sized<Element, Size, Max, Built extends unknown[] = []> = Size extends `${Built["length"]}`
  ? Built
  : Built["length"] extends Max
    ? Element[]
    : Sized<Element, Size, Max, [...Built, Element]>;

type ArrayOf<Element, Size, D> = (
  Size extends ""
    ? Element[]
    : Sized<Element, Size, MaxLength<D>>
) extends infer List
  ? D extends "bytes"
    ? List
    : Readonly<List>
  : never;

/** The name of a parameter, or `Otherwise` where it has none. */
export type NameOf<P, Otherwise = never> = P extends { name: infer Name extends string }
  ? Name extends ""
    ? Otherwise
    : Name
  : Otherwise;

type Struct<Members extends readonly unknown[], D extends Direction> = Members extends readonly []
  ? []
  : undefined extends NameOf<Members[number], undefined>
    ? Values<Members, D>
    :
        | { [Member in Members[number] as NameOf<Member>]: Value<Member, D> }
        | (D extends "in" ? Values<Members, D> : never);

type OfType<Type, P, D extends Direction> =
  SplitArray<Type> extends [infer Element, infer Size]
    ? ArrayOf<OfType<Element, P, D>, Size, D>
    : Type extends "tuple"
      ? P extends { components: infer Members extends readonly unknown[] }
        ? Struct<Members, D>
        : unknown
      : Elementary<Type>[D];

/** The type of a parameter's value, going in to be encoded or coming out decoded. */
export type Value<P, D extends Direction> = P extends string
  ? Value<Parse<P>, D>
  : P extends { type: infer Type extends string }
    ? Type extends `${string}(${string}`
      ? Value<Parse<Type>, D>
      : OfType<Type, P, D>
    : unknown;

type Values<List extends readonly unknown[], D extends Direction> = number extends List["length"]
  ? { in: readonly unknown[]; bytes: unknown[]; hex: readonly unknown[] }[D]
  : D extends "bytes"
    ? { -readonly [Key in keyof List]: Value<List[Key], D> }
    : { readonly [Key in keyof List]: Value<List[Key], D> };

/** The values that a list of parameters takes. */
export type InputValues<List> = List extends readonly unknown[]
  ? Values<List, "in">
  : readonly unknown[];

/** The values that a list of parameters decodes to. */
export type OutputValues<List, O = "bytes"> = List extends readonly unknown[]
  ? Values<List, Chosen<O>>
  : unknown[];
