import type {
  AbiLike,
  Args,
  FunctionItem,
  FunctionName,
  InputValues,
  OutputValues,
  ParameterLike,
  Result,
  Signature,
} from "@ethin/abi";
import type { AddressLike, AsHex } from "@ethin/call";
import type { Address } from "@ethin/primitives/Address";
import type { FieldsOf, Integer, Pending, Resolved } from "./types.js";

/** An address, pending or known. */
export type AddressValue = AddressLike | Pending<AddressLike>;

/** Any integer will do for any integer type: whether it fits is checked when it is known. */
type Argument<Value> = [Value] extends [number | bigint]
  ? Integer
  : [Value] extends [boolean | Uint8Array | `0x${string}`]
    ? Value | Pending<Address extends Value ? Value | AddressLike : Value>
    : Value extends object
      ? Arguments<Value> | Pending<Loosened<Value>>
      : Value | Pending<Value>;

type Loosened<Value> = [Value] extends [number | bigint]
  ? number | bigint
  : [Value] extends [boolean | string | Uint8Array]
    ? Value
    : { readonly [Key in keyof Value]: Loosened<Value[Key]> };

/** Some ABI values, any part of which may be pending. */
type Arguments<Values> = { readonly [Key in keyof Values]: Argument<Values[Key]> };

/** The values for some ABI types: what was given if that is right, and else what the types demand. */
export type CheckedValues<Types extends readonly ParameterLike[], Given> =
  AsHex<Given> extends Arguments<InputValues<Types>> ? Given : Arguments<InputValues<Types>>;

type PendingArgs<A, Name> = Arguments<Args<FunctionItem<A, Name>>>;

/** Nothing is checked for a name or an ABI whose literal type the compiler has lost. */
type IsLoose<A, Name> = string extends Name | FunctionName<A> ? true : false;

// Each field is what was given if that is right, and else what the ABI demands, so that the compiler
// reports one short mismatch.
type CheckedName<A, Name, Given> =
  IsLoose<A, Name> extends true
    ? Name
    : Name extends FunctionName<A>
      ? [Given, readonly [] extends PendingArgs<A, Name> ? false : true] extends [readonly [], true]
        ? `${Signature<FunctionItem<A, Name>>} needs args`
        : Name
      : Exclude<FunctionName<A>, `${string}(${string}`>;

type CheckedArgs<A, Name, Given> =
  IsLoose<A, Name> extends true
    ? Given
    : Name extends FunctionName<A>
      ? AsHex<Given> extends PendingArgs<A, Name>
        ? Given
        : PendingArgs<A, Name>
      : Given;

/** A call as `multicall` takes it, whose address and arguments may be pending. */
export interface ReadCall<A, Name, Given> {
  /** The contract. */
  readonly address: AddressValue;
  /** An ABI that holds the function. */
  readonly abi: A;
  /** A name or, to choose an overload, a full signature. */
  readonly functionName: CheckedName<A, Name, Given>;
  /** The arguments. None by default. */
  readonly args?: CheckedArgs<A, Name, Given> | undefined;
  /** What errors call the contract, beside its address. By default they give only the address. */
  readonly contractName?: string | undefined;
}

type Outputs<Item> = Item extends { outputs: infer List }
  ? List extends readonly [infer Only]
    ? FieldsOf<Only>
    : List
  : unknown;

// A condition, so that the compiler prints `Pending<…>` and not the item.
type ResultOf<Item> = [Item] extends [unknown] ? Pending<Result<Item>, Outputs<Item>> : never;

/** A call that may write. */
export interface WriteCall<A, Name, Given> extends ReadCall<A, Name, Given> {
  /** The ether to send, in wei, from the query's `from`. None by default. */
  readonly value?: Integer | undefined;
}

type ArgsOf<Call> = Call extends { args: infer Given } ? Given : readonly [];

/** Some calls, each checked as `read` checks one. */
export type CheckedCalls<Calls> = {
  readonly [Key in keyof Calls]: Calls[Key] extends { abi: infer A; functionName: infer Name }
    ? WriteCall<A, Name, ArgsOf<Calls[Key]>>
    : WriteCall<AbiLike, string, readonly unknown[]>;
};

/** The result of each of some calls. */
export type CallResults<Calls> = {
  readonly [Key in keyof Calls]: Calls[Key] extends { abi: infer A; functionName: infer Name }
    ? ReadResult<A, Name, ArgsOf<Calls[Key]>>
    : never;
};

/** What `decode` gives. */
export type Decoded<Types extends readonly ParameterLike[]> = Pending<OutputValues<Types>>;

/** What `read` gives. */
export type ReadResult<A, Name, Given> =
  IsLoose<A, Name> extends true
    ? Pending<unknown>
    : ResultOf<FunctionItem<A, Name, AsHex<Resolved<Given>>>>;
