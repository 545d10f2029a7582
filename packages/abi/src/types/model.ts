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
  /** The Solidity type, such as `uint256` or `tuple[]`. */
  readonly type: string;
  /** The parameter's name, if it has one. */
  readonly name?: string | undefined;
  /** The members of a tuple. */
  readonly components?: readonly Parameter[] | undefined;
  /** Whether an event has this parameter in a topic. `false` by default. */
  readonly indexed?: boolean | undefined;
  /** The type as the Solidity source spells it. It does not affect the encoding. */
  readonly internalType?: string | undefined;
}

/** A parameter, or text such as `"uint256"` or `"(address to, bytes data)[] calls"`. */
export type ParameterLike = Parameter | string;

/** An ABI item, typed loosely enough for imported JSON and for what old compilers wrote. */
export interface ItemLike {
  /** The kind of item, such as `"event"`. `"function"` by default. */
  readonly type?: string | undefined;
  /** The name of a function, event or error. */
  readonly name?: string | undefined;
  /** The parameters. None by default. */
  readonly inputs?: readonly Parameter[] | undefined;
  /** What a function returns. Nothing by default. */
  readonly outputs?: readonly Parameter[] | undefined;
  /** `"pure"`, `"view"`, `"payable"` or, by default, `"nonpayable"`. */
  readonly stateMutability?: string | undefined;
  /** Whether an event's logs lack its selector. `false` by default. */
  readonly anonymous?: boolean | undefined;
  /** How old compilers said `view`. */
  readonly constant?: boolean | undefined;
  /** How old compilers said `payable`. */
  readonly payable?: boolean | undefined;
}

/** An array of ABI items, or what the root `Abi(…)` returns. */
export type AbiLike = readonly ItemLike[] | Iterable<ItemLike>;

/** The part of a log that an event is decoded from. */
export interface LogLike {
  /** The log's topics, as bytes or hex. */
  readonly topics: readonly BytesLike[];
  /** The log's data, as bytes or hex. Empty by default. */
  readonly data?: BytesLike | undefined;
}

/** The form of decoded addresses and bytes: `Uint8Array`s, or `0x…` text as viem gives it. */
export type Output = "bytes" | "hex";

/**
 * The bound of a type parameter for `output`. `ReturnType` fills a parameter with its bound, and by
 * `undefined` this one then stands for the default.
 */
export type AnyOutput = Output | undefined;

/** The option that chooses the form of decoded values. */
export interface OutputOption<O = "bytes"> {
  /**
   * `"hex"` gives the values and types that viem gives: addresses as checksummed text, and bytes as
   * hex. `"bytes"` by default, which gives both as `Uint8Array`s.
   */
  readonly output?: O | undefined;
}

/** How data is decoded. */
export interface DecodeOptions<O = "bytes"> extends OutputOption<O> {
  /**
   * Whether bits outside a value's type are an error. `true` by default; `false` masks them off.
   */
  readonly strict?: boolean | undefined;
}
