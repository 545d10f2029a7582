import type { Address } from "@ethin/primitives/Address";
import { type BlockParameter, encodeBlockParameter } from "../encode/block.js";
import { build, optional } from "../encode/build.js";
import { encodeAddress, encodeKeyed, encodeSlot, type Keyed, type Word } from "../encode/values.js";
import { convertList, listOf } from "../fields.js";
import type { RpcRequest } from "../types/provider.js";
import type { HexString } from "../types/wire.js";
import type { AccountProof } from "./results.js";

/**
 * The balance of an account, in wei.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 * import { GetBalanceRequest } from "ethin/jsonrpc/Eth";
 *
 * const address = Address.from("0xd8da6bf26964af9d7eed9e03e53415d37aa96045");
 * GetBalanceRequest(address, 16n);
 * // { method: "eth_getBalance", params: ["0xd8da…", "0x10"] }
 * ```
 */
export function GetBalanceRequest(
  address: Address,
  block?: BlockParameter,
): RpcRequest<HexString, "eth_getBalance"> {
  return build("eth_getBalance", encodeAddress(address), optional(block, encodeBlockParameter));
}

/** The nonce of an account. At `"pending"` it counts pooled transactions too. */
export function GetTransactionCountRequest(
  address: Address,
  block?: BlockParameter,
): RpcRequest<HexString, "eth_getTransactionCount"> {
  return build(
    "eth_getTransactionCount",
    encodeAddress(address),
    optional(block, encodeBlockParameter),
  );
}

/** The code of an account: `0x` when it has none. */
export function GetCodeRequest(
  address: Address,
  block?: BlockParameter,
): RpcRequest<HexString, "eth_getCode"> {
  return build("eth_getCode", encodeAddress(address), optional(block, encodeBlockParameter));
}

/** The word in one storage slot. */
export function GetStorageAtRequest(
  address: Address,
  slot: Word,
  block?: BlockParameter,
): RpcRequest<HexString, "eth_getStorageAt"> {
  return build(
    "eth_getStorageAt",
    encodeAddress(address),
    encodeSlot(slot),
    optional(block, encodeBlockParameter),
  );
}

/** The words in several slots of several accounts. */
export function GetStorageValuesRequest(
  slots: Keyed<Address, readonly Word[]>,
  block?: BlockParameter,
): RpcRequest<Record<HexString, HexString[]>, "eth_getStorageValues"> {
  return build(
    "eth_getStorageValues",
    encodeKeyed(slots, encodeAddress, listOf(encodeSlot)),
    optional(block, encodeBlockParameter),
  );
}

/** Merkle proofs of an account and some of its slots (EIP-1186). */
export function GetProofRequest(
  address: Address,
  slots: readonly Word[],
  block?: BlockParameter,
): RpcRequest<AccountProof, "eth_getProof"> {
  return build(
    "eth_getProof",
    encodeAddress(address),
    convertList(slots, encodeSlot),
    optional(block, encodeBlockParameter),
  );
}
