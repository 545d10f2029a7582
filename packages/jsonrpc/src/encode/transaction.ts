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
  replacedBy,
  type Word,
} from "./values.js";

/**
 * A call or a transaction. The node or wallet fills in what is left out. Other fields, which some
 * chains have, are sent as well.
 */
export interface TransactionInput {
  /** The sender. */
  readonly from?: Address | undefined;
  /** The recipient. Leave it out to create a contract. */
  readonly to?: Address | null | undefined;
  /** The calldata, under the name that every node and wallet reads. */
  readonly data?: Data | undefined;
  /** The calldata, under the specification's name. */
  readonly input?: Data | undefined;
  /** The wei to send along. 0 by default. */
  readonly value?: Quantity | undefined;
  /** The gas limit. */
  readonly gas?: Quantity | undefined;
  /** The sender's nonce. */
  readonly nonce?: Quantity | undefined;
  /** The EIP-2718 type. By default it follows from the other fields. */
  readonly type?: Quantity | undefined;
  /** The EIP-155 id of the chain. */
  readonly chainId?: Quantity | undefined;
  /** The price of gas in a legacy transaction, in wei. */
  readonly gasPrice?: Quantity | undefined;
  /** The most wei to pay for a unit of gas, tip included (EIP-1559). */
  readonly maxFeePerGas?: Quantity | undefined;
  /** The most wei to tip for a unit of gas (EIP-1559). */
  readonly maxPriorityFeePerGas?: Quantity | undefined;
  /** The most wei to pay for a unit of blob gas (EIP-4844). */
  readonly maxFeePerBlobGas?: Quantity | undefined;
  /** The accounts and slots that the transaction will touch (EIP-2930). */
  readonly accessList?:
    | readonly { readonly address: Address; readonly storageKeys: readonly Word[] }[]
    | undefined;
  /** The versioned hash of each blob (EIP-4844). */
  readonly blobVersionedHashes?: readonly Hash[] | undefined;
  /** The blobs themselves. */
  readonly blobs?: readonly Data[] | undefined;
  /** The KZG commitment of each blob. */
  readonly commitments?: readonly Data[] | undefined;
  /** The KZG proofs of the blobs. */
  readonly proofs?: readonly Data[] | undefined;
  /** Signed delegations of accounts' code (EIP-7702). */
  readonly authorizationList?: readonly AuthorizationInput[] | undefined;
}

/** A signed delegation of an account's code (EIP-7702). */
export interface AuthorizationInput {
  /** The chain on which it is valid, or 0 for every chain. */
  readonly chainId: Quantity;
  /** The contract whose code the account takes on. */
  readonly address: Address;
  /** The account's nonce. */
  readonly nonce: Quantity;
  /** The signature's parity: 0 or 1. */
  readonly yParity: Quantity;
  /** The signature's `r`. */
  readonly r: Quantity;
  /** The signature's `s`. */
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
    account: replacedBy("from"),
    blockTag: replacedBy("the block parameter"),
    stateOverride: replacedBy("the stateOverrides parameter"),
    // A mined transaction that is run again has a block number of its own.
    ...(!("hash" in Object(transaction)) && { blockNumber: replacedBy("the block parameter") }),
  });
  // Nodes differ on which of the two wins.
  if (encoded.data && encoded.input && encoded.data !== encoded.input) {
    throw new InvalidValueError(encoded.input, "input to equal data when both are given");
  }
  return encoded;
}
