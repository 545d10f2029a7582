import type { AbiLike, Args, FunctionItem, FunctionName, Result } from "@ethin/abi";
import type { Address } from "@ethin/primitives/Address";

/** An address, or its hex. Writes check the EIP-55 checksum of hex. */
export type AddressLike = Address | string;

// A literal and a tuple among the choices make TypeScript keep the exact types of calls built in a `map`.
type AnyName = "" | (string & Record<never, never>);
type AnyArgs = readonly [] | readonly unknown[];

/** A call of one function of one contract. */
export interface ContractCall {
  readonly address: AddressLike;
  readonly abi: AbiLike;
  /** A name or, to choose an overload, a full signature. */
  readonly functionName: AnyName;
  readonly args?: AnyArgs | undefined;
  /** What errors call the contract, beside its address. */
  readonly contractName?: string | undefined;
}

/** Ends the work, which then rejects with the signal's reason. */
export interface Abortable {
  readonly signal?: AbortSignal | undefined;
}

export type Reading = "view" | "pure";
export type Writing = "nonpayable" | "payable";

type ArgsOf<Call> = Call extends { args: infer Arguments } ? Arguments : readonly [];

/** `[x]` outside a `const` context is an array of any length, so only its elements can be checked. */
type Loosen<Expected, Given> = Given extends readonly unknown[]
  ? number extends Given["length"]
    ? readonly (Expected extends readonly unknown[] ? Expected[number] : never)[]
    : Expected
  : Expected;

type ArgsField<Expected, Given> = readonly [] extends Expected
  ? { readonly args?: Expected | undefined }
  : { readonly args: Loosen<Expected, Given> };

/** What the ABI of `Call` demands of its name and arguments. A name typed as `string` is not checked. */
export type CheckedCall<Call, Mutability = Reading | Writing> = Call extends {
  abi: infer A;
  functionName: infer Name;
}
  ? string extends Name
    ? unknown
    : Name extends FunctionName<A, Mutability>
      ? ArgsField<Args<FunctionItem<A, Name, unknown, Mutability>>, ArgsOf<Call>>
      : { readonly functionName: FunctionName<A, Mutability> }
  : never;

/** What a call gives: nothing, its one output, or an array of several. */
export type CallResult<Call> = Call extends { abi: infer A; functionName: infer Name }
  ? string extends Name
    ? unknown
    : Result<FunctionItem<A, Name, ArgsOf<Call>>>
  : never;
