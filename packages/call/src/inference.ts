// Which function of its ABI a call means, and so what it gives.
import type { Args, FunctionItem, Output, Result } from "@ethin/abi";
import type { Reading, Writing } from "./types.js";

export type Or<First, Second> = [First] extends [never] ? Second : First;

type ArgsOf<Call> = Call extends { args: infer Given } ? Given : readonly [];

/** Arguments with hex in place of each `string`. Literal text stays as it is. */
export type AsHex<Given> = Given extends string
  ? string extends Given
    ? `0x${string}`
    : Given
  : Given extends Uint8Array | bigint
    ? Given
    : { [Key in keyof Given]: AsHex<Given[Key]> };

/** Argument types with `string` in place of hex. */
export type AnyText<Expected> = Expected extends `0x${string}`
  ? string
  : Expected extends Uint8Array
    ? Expected
    : { [Key in keyof Expected]: AnyText<Expected[Key]> };

/**
 * The arguments of a contract's method. Any `string` passes for an address or bytes, unless `Item`
 * is one of several `Overloads`, which the type of an argument may have to tell apart.
 */
export type MethodArgs<Item, Overloads = Item> = [Overloads] extends [Item]
  ? Extract<AnyText<Args<Item>>, readonly unknown[]>
  : Args<Item>;

/** True when each parameter takes some member of the union `Element`. */
type EachFilled<Expected extends readonly unknown[], Element> = true extends {
  [Index in keyof Expected]: [Extract<Element, Expected[Index]>] extends [never] ? true : false;
}[number]
  ? false
  : true;

/** Outside a `const` context, `[owner, 1n]` is an array of a union, which has lost its order. */
type Takes<Expected extends readonly unknown[], Given> = Given extends readonly (infer Element)[]
  ? [Element] extends [never]
    ? readonly [] extends Expected
      ? true
      : false
    : number extends Given["length"]
      ? Expected extends readonly []
        ? false
        : EachFilled<Expected, Element>
      : Given extends Expected
        ? true
        : false
  : false;

type Taking<Item, Given> = Item extends unknown
  ? true extends Takes<Args<Item>, Given>
    ? Item
    : never
  : never;

/** The `output` of a call, or `Otherwise` for one that does not ask for hex. */
type OutputOf<Call, Otherwise> = Call extends { output: "hex" }
  ? "hex"
  : Call extends { abi: unknown; output?: "bytes" | undefined }
    ? Otherwise
    : Output;

type ResultOr<Item, O, Otherwise> = [Item] extends [never] ? Otherwise : Result<Item, O>;

type NamedResult<Item, Given, O> = Result<
  Or<Taking<Item, Given>, Or<Taking<Item, AsHex<Given>>, Item>>,
  O
>;

type UnnamedResult<Items, Given, O> = unknown extends Given[keyof Given & number]
  ? unknown // `any[]` says nothing about the function
  : ResultOr<Taking<Items, AsHex<Given>>, O, unknown>;

/**
 * What a call gives: nothing, its one output, or an array of several. `O` is the `output` of the
 * multicall that it is in.
 *
 * In a call that is kept in a variable, TypeScript widens the name to `string`. The result is then
 * the union over all functions that take such arguments. `as const` keeps the name.
 */
export type CallResult<Call, Mutability = Reading | Writing, O = "bytes"> = Call extends {
  abi: infer A;
  functionName: infer Name;
}
  ? string extends Name
    ? Call extends { args: unknown } | { args?: undefined; abi: unknown }
      ? UnnamedResult<FunctionItem<A, string, unknown, Mutability>, ArgsOf<Call>, OutputOf<Call, O>>
      : unknown
    : NamedResult<FunctionItem<A, Name>, ArgsOf<Call>, OutputOf<Call, O>>
  : never;
