import type { Address } from "@ethin/primitives/Address";
import { InvalidValueError } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import { listOf } from "../fields.js";
import {
  type Data,
  encodeAddress,
  encodeData,
  encodeFields,
  encodeHash,
  encodeQuantity,
  encodeWord,
  type Quantity,
  type Word,
} from "./values.js";

/** A call or a transaction. Fields beyond these, which some chains have, are sent as well. */
export interface TransactionInput {
  readonly from?: Address | undefined;
  /** Leave it out to create a contract. */
  readonly to?: Address | null | undefined;
  /** The calldata, under the name that every node and wallet reads. */
  readonly data?: Data | undefined;
  /** The calldata, under the specification's name. */
  readonly input?: Data | undefined;
  readonly value?: Quantity | undefined;
  readonly gas?: Quantity | undefined;
  readonly nonce?: Quantity | undefined;
  readonly type?: Quantity | undefined;
  readonly chainId?: Quantity | undefined;
  readonly gasPrice?: Quantity | undefined;
  readonly maxFeePerGas?: Quantity | undefined;
  readonly maxPriorityFeePerGas?: Quantity | undefined;
  readonly maxFeePerBlobGas?: Quantity | undefined;
  readonly accessList?:
    | readonly { readonly address: Address; readonly storageKeys: readonly Word[] }[]
    | undefined;
  readonly blobVersionedHashes?: readonly Hash[] | undefined;
  readonly blobs?: readonly Data[] | undefined;
  readonly commitments?: readonly Data[] | undefined;
  readonly proofs?: readonly Data[] | undefined;
  readonly authorizationList?: readonly AuthorizationInput[] | undefined;
}

/** A signed delegation of an account's code (EIP-7702). */
export interface AuthorizationInput {
  readonly chainId: Quantity;
  readonly address: Address;
  readonly nonce: Quantity;
  readonly yParity: Quantity;
  readonly r: Quantity;
  readonly s: Quantity;
}

const encodeAccess = (entry: unknown) =>
  encodeFields(entry, { address: encodeAddress, storageKeys: listOf(encodeWord) }, [
    "address",
    "storageKeys",
  ]);

const encodeAuthorization = (authorization: unknown) =>
  encodeFields(authorization, {
    chainId: encodeQuantity,
    address: encodeAddress,
    nonce: encodeQuantity,
    yParity: encodeQuantity,
    r: encodeQuantity,
    s: encodeQuantity,
  });

export function encodeTransaction(transaction: TransactionInput): Record<string, unknown> {
  const encoded = encodeFields(transaction, {
    from: encodeAddress,
    to: encodeAddress,
    data: encodeData,
    input: encodeData,
    value: encodeQuantity,
    gas: encodeQuantity,
    nonce: encodeQuantity,
    type: encodeQuantity,
    chainId: encodeQuantity,
    gasPrice: encodeQuantity,
    maxFeePerGas: encodeQuantity,
    maxPriorityFeePerGas: encodeQuantity,
    maxFeePerBlobGas: encodeQuantity,
    accessList: listOf(encodeAccess),
    blobVersionedHashes: listOf(encodeHash),
    blobs: listOf(encodeData),
    commitments: listOf(encodeData),
    proofs: listOf(encodeData),
    authorizationList: listOf(encodeAuthorization),
  });
  // Nodes differ on which of the two wins.
  if (encoded.data && encoded.input && encoded.data !== encoded.input) {
    throw new InvalidValueError(encoded.input, "input to equal data when both are given");
  }
  return encoded;
}
