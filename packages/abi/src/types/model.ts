import type { BytesLike } from "@ethin/primitives/Bytes";
import type { Abi } from "abitype";

export type {
  Abi,
  AbiConstructor,
  AbiError,
  AbiEvent,
  AbiFunction,
  AbiItemType,
  AbiStateMutability,
} from "abitype";

/** Any one entry of an ABI. */
export type AbiItem = Abi[number];

/** A parameter as ABI JSON has it. */
export interface Parameter {
  readonly type: string;
  readonly name?: string | undefined;
  readonly components?: readonly Parameter[] | undefined;
  readonly indexed?: boolean | undefined;
  readonly internalType?: string | undefined;
}

/** A parameter, or text such as `"uint256"` or `"(address to, bytes data)[] calls"`. */
export type ParameterLike = Parameter | string;

/** An ABI item, typed loosely enough for imported JSON and for what old compilers wrote. */
export interface ItemLike {
  readonly type?: string | undefined;
  readonly name?: string | undefined;
  readonly inputs?: readonly Parameter[] | undefined;
  readonly outputs?: readonly Parameter[] | undefined;
  readonly stateMutability?: string | undefined;
  readonly anonymous?: boolean | undefined;
  readonly constant?: boolean | undefined;
  readonly payable?: boolean | undefined;
}

/** An array of ABI items, or what the root `Abi(…)` returns. */
export type AbiLike = readonly ItemLike[] | Iterable<ItemLike>;

/** The part of a log that an event is decoded from. */
export interface LogLike {
  readonly topics: readonly BytesLike[];
  readonly data?: BytesLike | undefined;
}

/** How data is decoded. */
export interface DecodeOptions {
  /** With `false`, bits outside a value's type are masked off. By default they are an error. */
  readonly strict?: boolean | undefined;
}
