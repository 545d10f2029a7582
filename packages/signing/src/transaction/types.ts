import type { Brand } from "@ethin/primitives";
import type { Address } from "@ethin/primitives/Address";
import type { Bytes, BytesLike } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import type * as Uint from "@ethin/primitives/Uint";
import type { SignedAuthorization, SignedAuthorizationFields } from "../values/authorization.js";
import type { SignatureValues } from "../values/signature.js";

/** The name of a transaction's type. Their numbers are 0 to 4. */
export type TransactionType = "legacy" | "eip2930" | "eip1559" | "eip4844" | "eip7702";

/** The blobs that travel with an EIP-4844 transaction to a node. They are not signed or hashed. */
export interface Sidecar<Data = Bytes> {
  /** 0 has one proof for each blob. 1 has the cell proofs of EIP-7594. */
  readonly version: 0 | 1;
  /** Each has 131,072 bytes. */
  readonly blobs: readonly Data[];
  /** The KZG commitment of each blob. */
  readonly commitments: readonly Data[];
  /** The KZG proofs. ethin neither makes nor verifies them. */
  readonly proofs: readonly Data[];
}

interface Common {
  readonly nonce: bigint;
  readonly gas: bigint;
  /** `null` deploys `data`. */
  readonly to: Address | null;
  readonly value: bigint;
  readonly data: Bytes;
}

interface Typed extends Common {
  readonly chainId: bigint;
  readonly accessList: readonly {
    readonly address: Address;
    readonly storageKeys: readonly Hash[];
  }[];
}

interface FeeMarket extends Typed {
  readonly maxPriorityFeePerGas: bigint;
  readonly maxFeePerGas: bigint;
}

interface Legacy extends Common {
  readonly type: "legacy";
  /** Without one, the transaction is valid on every chain. */
  readonly chainId?: bigint;
  readonly gasPrice: bigint;
}

interface Eip2930 extends Typed {
  readonly type: "eip2930";
  readonly gasPrice: bigint;
}

interface Eip1559 extends FeeMarket {
  readonly type: "eip1559";
}

interface Eip4844 extends FeeMarket {
  readonly type: "eip4844";
  readonly to: Address;
  readonly maxFeePerBlobGas: bigint;
  readonly blobVersionedHashes: readonly Hash[];
  readonly sidecar?: Sidecar;
}

interface Eip7702 extends FeeMarket {
  readonly type: "eip7702";
  readonly to: Address;
  readonly authorizationList: readonly SignedAuthorization[];
}

type Unsigned = { readonly [Name in keyof SignatureValues]?: undefined };

/** A transaction whose fields are in range. `type` tells which it has. It is signed if it has `r`. */
export type Transaction = Brand<
  (Legacy | Eip2930 | Eip1559 | Eip4844 | Eip7702) & (SignatureValues | Unsigned),
  "Transaction"
>;

type Integer = Uint.Input | null | undefined;

/** The fields of a transaction, as a program or a node gives them. */
export interface TransactionFields {
  /** A name, or its number. By default it follows from the other fields, or else is `eip1559`. */
  readonly type?: TransactionType | Integer;
  /** Required unless the type is `legacy`. */
  readonly chainId?: Integer;
  /** The sender's nonce. 0 by default. */
  readonly nonce?: Integer;
  /** The gas limit. 0 by default. */
  readonly gas?: Integer;
  /** The recipient, or `null` to deploy `data`. */
  readonly to: BytesLike | null;
  /** Wei to send along. 0 by default. */
  readonly value?: Integer;
  /** The calldata. None by default. */
  readonly data?: BytesLike | undefined;
  /** A node's name for `data`. None by default. */
  readonly input?: BytesLike | undefined;
  /** For `legacy` and `eip2930`. 0 by default. */
  readonly gasPrice?: Integer;
  /** For the later types. 0 by default. */
  readonly maxFeePerGas?: Integer;
  /** For the later types. 0 by default. */
  readonly maxPriorityFeePerGas?: Integer;
  /** For all types but `legacy`. Empty by default. */
  readonly accessList?:
    | readonly { readonly address: BytesLike; readonly storageKeys: readonly BytesLike[] }[]
    | undefined;
  /** For `eip4844`. 0 by default. */
  readonly maxFeePerBlobGas?: Integer;
  /** For `eip4844`. Empty by default. */
  readonly blobVersionedHashes?: readonly BytesLike[] | undefined;
  /** For `eip4844`. None by default. */
  readonly sidecar?: Sidecar<BytesLike> | undefined;
  /** For `eip7702`. Empty by default. */
  readonly authorizationList?: readonly SignedAuthorizationFields[] | undefined;
  /** Of the signature. Without it, the transaction is unsigned. */
  readonly r?: Integer;
  /** Of the signature. Without it, the transaction is unsigned. */
  readonly s?: Integer;
  /** Of the signature. By default it follows from `v`. */
  readonly yParity?: Integer;
  /** Of the signature, with the chain id in it for `legacy`. By default `yParity` says it. */
  readonly v?: Integer;
  /** The hash that a node gave, which the fields must have. Without it, other fields are refused. */
  readonly hash?: BytesLike | undefined;
}
