import type { OutputValues, Parameter } from "@ethin/abi";
import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";

declare const pending: unique symbol;
declare const rows: unique symbol;

/**
 * A value that is not known until the query has run. `Fields` is the ABI of its parts, by which
 * `get` knows their names.
 */
export interface Pending<Value, Fields = unknown> {
  readonly [pending]: { readonly value: Value; readonly fields: Fields };
}

/** A pending array. Callbacks get each of its rows as it was built. */
export interface List<Row> extends Pending<Resolved<Row>[]> {
  readonly [rows]: Row;
}

type Whole = string | number | bigint | boolean | null | undefined | Uint8Array | Date;

/** What a query gives for a value: the same shape, with nothing pending in it. */
export type Resolved<Value> =
  Value extends Pending<infer Result>
    ? Result
    : Value extends Whole | ((...args: never) => unknown)
      ? Value
      : Value extends object
        ? { -readonly [Key in keyof Value]: Resolved<Value[Key]> }
        : Value;

/** A value with hex for its bytes, and with arrays that are read-only, as viem's are. */
type InHex<Value> = Value extends Uint8Array
  ? `0x${string}`
  : Value extends Whole | ((...args: never) => unknown)
    ? Value
    : Value extends readonly unknown[]
      ? { readonly [Key in keyof Value]: InHex<Value[Key]> }
      : Value extends object
        ? { [Key in keyof Value]: InHex<Value[Key]> }
        : Value;

type ResolvedInHex<Value> =
  Value extends List<infer Row>
    ? ResolvedInHex<Row>[]
    : Value extends Pending<infer Result>
      ? InHex<Result>
      : Value extends Whole | ((...args: never) => unknown)
        ? InHex<Value>
        : Value extends object
          ? { -readonly [Key in keyof Value]: ResolvedInHex<Value[Key]> }
          : Value;

/** What a query gives for a value, with the option `output` set to `O`. */
export type QueryResult<Value, O = "bytes"> = O extends "hex"
  ? ResolvedInHex<Value>
  : Resolved<Value>;

/** What can be looped over: a JavaScript array, an array that a contract returned, or a list. */
export type Source = readonly unknown[] | Pending<readonly unknown[]>;

type Element<Value> = [Value] extends [Pending<unknown>]
  ? Value
  : [Value] extends [Whole | readonly unknown[] | Pending<unknown>]
    ? Pending<Resolved<Value>>
    : [Value] extends [object]
      ? { readonly [Key in keyof Value]: Element<Value[Key]> }
      : Pending<Resolved<Value>>;

/** What the callback of `map`, `flatMap` or `filter` gets. */
export type RowOf<S> =
  S extends List<infer Row>
    ? Row
    : S extends Pending<infer Values extends readonly unknown[], infer Fields>
      ? Pending<Values[number], Inside<Fields>>
      : S extends readonly (infer Value)[]
        ? Element<Value>
        : never;

/** An integer, pending or known. */
export type Integer = number | bigint | Pending<number | bigint>;

/** Bytes, pending or known. */
export type BytesValue = Uint8Array | `0x${string}` | Pending<Uint8Array | `0x${string}`>;

/** An integer, or a `bytes32` that stands for a `uint256`. */
export type Bits = Integer | BytesValue;

type Digits<Text, Counted extends unknown[] = []> = Counted["length"] extends 41
  ? 41
  : Text extends `${string}${infer Rest}`
    ? Digits<Rest, [...Counted, 0]>
    : Counted["length"];

/** Hex of 20 bytes is an address, and so, most likely, is hex whose length the compiler does not know. */
type IsAddress<Hex> = `0x${string}` extends Hex
  ? true
  : Hex extends `0x${infer Text}`
    ? Digits<Text> extends 40
      ? true
      : false
    : false;

type StateOf<Value> = Value extends number | bigint
  ? Pending<bigint>
  : Value extends boolean
    ? Pending<boolean>
    : Value extends Uint8Array
      ? Pending<Value>
      : Value extends `0x${string}`
        ? Pending<IsAddress<Value> extends true ? Address : Bytes>
        : Value extends string
          ? Pending<string>
          : { readonly [Key in keyof Value]: StateOf<Value[Key]> };

/** The state of `reduce` or `walk` that starts as `First`: its integers are bigints, and its hex is an address or bytes. */
export type State<First> = StateOf<Resolved<First>>;

type NextOf<Value> = Value extends number | bigint
  ? Integer
  : Value extends boolean
    ? Condition
    : Value extends Uint8Array | `0x${string}`
      ? BytesValue
      : Value extends string
        ? string | Pending<string | Uint8Array>
        : { readonly [Key in keyof Value]: NextOf<Value[Key]> } | Pending<unknown>;

/** What may follow a state that started as `First`. */
export type NextState<First> = NextOf<Resolved<First>>;

/** What `after` gives: the objects and arrays that its callback built, with a pending value at each end. */
export type Simulated<Value> = [Value] extends [Pending<unknown>]
  ? Value
  : [Value] extends [Whole]
    ? Pending<Value>
    : { readonly [Key in keyof Value]: Simulated<Value[Key]> };

/** A boolean, pending or known. */
export type Condition = boolean | Pending<boolean>;

type Text = string | Uint8Array;
type Single = number | bigint | boolean | Text | null | undefined;

/** What `eq` compares. */
export type Comparable = Single | Pending<Single>;

/** What `gt` and `lt` compare: integers and addresses. */
export type Ordered = Integer | Text | Pending<Text>;

type Kind<Value> = Value extends number | bigint
  ? number | bigint
  : Value extends Text
    ? Text
    : Value extends boolean
      ? boolean
      : never;

/** The values that may be compared with `Value`. */
export type Like<Value, Missing = null | undefined> =
  Kind<Resolved<Value>> | Missing | Pending<Kind<Resolved<Value>> | Missing>;

/** A fallback adds to the type of a value only what that does not hold already. */
export type Fallback<Value, Otherwise> = Otherwise extends Value ? never : Otherwise;

type Position<List> =
  Extract<keyof List, `${number}`> extends `${infer N extends number}` ? N : never;

type KeyOf<Value> = Value extends readonly unknown[]
  ? number extends Value["length"]
    ? number | bigint
    : Position<Value>
  : Value extends Whole
    ? never
    : keyof Value;

type ParameterKey<Fields extends readonly Parameter[]> =
  Position<Fields> | Exclude<Fields[number]["name"], "" | undefined>;

/** The indexes and names that `get` takes for a value. */
export type FieldKey<Value> =
  Value extends List<unknown>
    ? never
    : Value extends Pending<infer Result, infer Fields>
      ? unknown extends Result
        ? string | Integer
        : Fields extends readonly Parameter[]
          ? ParameterKey<Fields>
          : KeyOf<Result> | PendingIndex<Result>
      : KeyOf<Value> | PendingIndex<Value>;

type PendingIndex<Value> = Value extends readonly unknown[] ? Pending<number | bigint> : never;

/** The `Fields` of a parameter's value. An array holds those of its elements under `of`. */
export type FieldsOf<P> = P extends { type: infer Type; components: infer Members }
  ? Nested<Type, Members>
  : unknown;

type Nested<Type, Members> = Type extends `${string}]${infer Rest}`
  ? { readonly of: Nested<Rest, Members> }
  : Members;

/** The `Fields` of an array's elements. */
type Inside<Fields> = Fields extends { readonly of: infer Inner } ? Inner : unknown;

type ParameterAt<Fields extends readonly Parameter[], At> = At extends number
  ? Fields[At]
  : Extract<Fields[number], { name: At }>;

type Part<Value, At> = At extends keyof Value
  ? Value[At]
  : Value extends readonly unknown[]
    ? Value[number]
    : unknown;

/** What `get` gives. */
export type FieldOf<Value, At> =
  Value extends Pending<infer Result, infer Fields>
    ? Fields extends readonly Parameter[]
      ? Pending<OutputValues<[ParameterAt<Fields, At>]>[0], FieldsOf<ParameterAt<Fields, At>>>
      : Pending<Part<Result, At>, Inside<Fields>>
    : At extends Pending<unknown>
      ? Element<Part<Value, At>>
      : Part<Value, At>;
