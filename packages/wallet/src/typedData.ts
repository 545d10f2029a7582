import type { InputValues } from "@ethin/abi";
import type { AddressLike } from "@ethin/call";
import type { Data, Quantity } from "@ethin/jsonrpc";

/** Text, which is signed as UTF-8 even if it looks like hex; or bytes, which `{ raw }` takes as hex. */
export type SignableMessage = string | Uint8Array | { readonly raw: Data };

/** The structs of typed data by name, each a list of its fields. */
export type TypedDataTypes = {
  readonly [struct: string]: readonly { readonly name: string; readonly type: string }[];
};

/** What ties a signature to one application. A field that is left out is not signed. */
export interface TypedDataDomain {
  /** The name of the application. */
  readonly name?: string | undefined;
  /** Its version. */
  readonly version?: string | undefined;
  /** Its chain, which must be the node's. */
  readonly chainId?: Quantity | undefined;
  /** The contract that will verify the signature. */
  readonly verifyingContract?: AddressLike | undefined;
  /** 32 bytes that tell apart applications which agree in all else. */
  readonly salt?: Data | undefined;
}

type FieldValue<Types extends TypedDataTypes, Type extends string> = string extends Type
  ? unknown
  : Type extends `${infer Element}[${string}]${infer Rest}`
    ? readonly FieldValue<Types, `${Element}${Rest}`>[]
    : Type extends keyof Types
      ? StructValue<Types, Type>
      : InputValues<[{ type: Type }]>[0];

type StructValue<Types extends TypedDataTypes, Name extends keyof Types> = {
  readonly [Field in Types[Name][number] as Field["name"]]: FieldValue<Types, Field["type"]>;
};

/** A message under EIP-712. With `const` types, the compiler checks the message against them. */
export interface TypedData<
  Types extends TypedDataTypes = TypedDataTypes,
  Primary extends keyof Types & string = keyof Types & string,
> {
  /** The application that the signature is for. Empty by default. */
  readonly domain?: TypedDataDomain | undefined;
  /** The structs. `EIP712Domain` may be left out, and then follows from `domain`. */
  readonly types: Types;
  /** The name of the message's struct. */
  readonly primaryType: Primary;
  /** The value to sign. */
  readonly message: NoInfer<StructValue<Types, Primary>>;
}

/** Typed data as a wallet takes it: plain JSON, with `EIP712Domain` among its types. */
export interface WireTypedData {
  readonly domain: Readonly<Record<string, unknown>>;
  readonly types: TypedDataTypes;
  readonly primaryType: string;
  readonly message: Readonly<Record<string, unknown>>;
}
