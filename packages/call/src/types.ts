import type { AbiLike } from "@ethin/abi";
import type { Address } from "@ethin/primitives/Address";

export type { CheckedCall, ValidCall, ValidCallSource, ValidCalls } from "./checks.js";
export type { AsHex, CallResult, MethodArgs } from "./inference.js";

/** An address, or its hex. Mixed case must be the EIP-55 checksum. */
export type AddressLike = Address | string;

// A literal and a tuple among the choices make TypeScript keep the exact types of calls built in a `map`.
type AnyName = "" | (string & Record<never, never>);
type AnyArgs = readonly [] | readonly unknown[];

/** A call of one function of one contract. */
export interface ContractCall {
  /** The contract's address, as bytes or hex. */
  readonly address: AddressLike;
  /** The contract's ABI. One that is `const`, or made by `Abi.from`, types the call. */
  readonly abi: AbiLike;
  /** The function's name or, to choose an overload, its full signature. */
  readonly functionName: AnyName;
  /** The function's arguments, in order. None by default. */
  readonly args?: AnyArgs | undefined;
  /** What errors call the contract, beside its address. No name by default. */
  readonly contractName?: string | undefined;
}

/** Work that can be cancelled. */
export interface Abortable {
  /** Cancels the work, which then rejects with the signal's reason. None by default. */
  readonly signal?: AbortSignal | undefined;
}

/** The mutabilities of functions that only read. */
export type Reading = "view" | "pure";
/** The mutabilities of functions that may change state. */
export type Writing = "nonpayable" | "payable";
