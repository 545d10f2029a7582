import type { InputValues } from "@ethin/abi";
import type { BytesLike } from "@ethin/primitives/Bytes";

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
  /** Its chain. */
  readonly chainId?: bigint | number | string | undefined;
  /** The contract that will verify the signature. */
  readonly verifyingContract?: BytesLike | undefined;
  /** 32 bytes that tell apart applications which agree in all else. */
  readonly salt?: BytesLike | undefined;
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

/** One struct's value. With `const` types, the compiler checks the message against them. */
export interface TypedStruct<
  Types extends TypedDataTypes = TypedDataTypes,
  Primary extends keyof Types & string = keyof Types & string,
> {
  /** The structs. `EIP712Domain` may be left out, and then follows from `domain`. */
  readonly types: Types;
  /** The name of the message's struct. */
  readonly primaryType: Primary;
  /** The value to sign. What its struct does not name is not signed. */
  readonly message: NoInfer<StructValue<Types, Primary>>;
}

/** A message under EIP-712, and the application that it is for. */
export interface TypedData<
  Types extends TypedDataTypes = TypedDataTypes,
  Primary extends keyof Types & string = keyof Types & string,
> extends TypedStruct<Types, Primary> {
  /** The application that the signature is for. Empty by default. */
  readonly domain?: TypedDataDomain | undefined;
}
