import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { build, optional } from "./encode/build.js";
import { encodeFork, type Fork } from "./encode/fork.js";
import {
  type Data,
  encodeAddress,
  encodeBoolean,
  encodeData,
  encodeHash,
  encodeId,
  encodeQuantity,
  encodeWord,
  type Quantity,
  type Word,
} from "./encode/values.js";
import type { RpcRequest } from "./types/provider.js";
import type { HexString } from "./types/wire.js";

/** Sets the balance of an account, in wei. */
export function SetBalanceRequest(
  address: Address,
  balance: Quantity,
): RpcRequest<null, "anvil_setBalance"> {
  return build("anvil_setBalance", encodeAddress(address), encodeQuantity(balance));
}

/** Sets the code of an account. */
export function SetCodeRequest(address: Address, code: Data): RpcRequest<null, "anvil_setCode"> {
  return build("anvil_setCode", encodeAddress(address), encodeData(code));
}

/** Sets the nonce of an account. */
export function SetNonceRequest(
  address: Address,
  nonce: Quantity,
): RpcRequest<null, "anvil_setNonce"> {
  return build("anvil_setNonce", encodeAddress(address), encodeQuantity(nonce));
}

/** Sets the word in one storage slot. */
export function SetStorageAtRequest(
  address: Address,
  slot: Word,
  value: Word,
): RpcRequest<boolean, "anvil_setStorageAt"> {
  return build("anvil_setStorageAt", encodeAddress(address), encodeWord(slot), encodeWord(value));
}

/** Lets `eth_sendTransaction` send from an account without its key. */
export function ImpersonateAccountRequest(
  address: Address,
): RpcRequest<null, "anvil_impersonateAccount"> {
  return build("anvil_impersonateAccount", encodeAddress(address));
}

/** Undoes `ImpersonateAccountRequest`. */
export function StopImpersonatingAccountRequest(
  address: Address,
): RpcRequest<null, "anvil_stopImpersonatingAccount"> {
  return build("anvil_stopImpersonatingAccount", encodeAddress(address));
}

/** Impersonates every account, or stops. */
export function AutoImpersonateAccountRequest(
  enabled: boolean,
): RpcRequest<null, "anvil_autoImpersonateAccount"> {
  return build("anvil_autoImpersonateAccount", encodeBoolean(enabled));
}

/** Mines blocks, with `interval` seconds between their timestamps. */
export function MineRequest(
  blocks: Quantity = 1,
  interval?: Quantity,
): RpcRequest<null, "anvil_mine"> {
  return build("anvil_mine", encodeQuantity(blocks), optional(interval, encodeQuantity));
}

/** Whether each transaction is mined at once. */
export function GetAutomineRequest(): RpcRequest<boolean, "anvil_getAutomine"> {
  return build("anvil_getAutomine");
}

/** Mines each transaction at once, or leaves it in the pool. */
export function SetAutomineRequest(enabled: boolean): RpcRequest<null, "evm_setAutomine"> {
  return build("evm_setAutomine", encodeBoolean(enabled));
}

/** Takes a transaction out of the pool. */
export function DropTransactionRequest(
  hash: Hash,
): RpcRequest<HexString | null, "anvil_dropTransaction"> {
  return build("anvil_dropTransaction", encodeHash(hash));
}

/** Sets the base fee of the next block, in wei. */
export function SetNextBlockBaseFeePerGasRequest(
  baseFee: Quantity,
): RpcRequest<null, "anvil_setNextBlockBaseFeePerGas"> {
  return build("anvil_setNextBlockBaseFeePerGas", encodeQuantity(baseFee));
}

/** Sets the fee recipient of the blocks to come. */
export function SetCoinbaseRequest(address: Address): RpcRequest<null, "anvil_setCoinbase"> {
  return build("anvil_setCoinbase", encodeAddress(address));
}

/** Sets the gas limit of the blocks to come. */
export function SetBlockGasLimitRequest(
  gasLimit: Quantity,
): RpcRequest<boolean, "evm_setBlockGasLimit"> {
  return build("evm_setBlockGasLimit", encodeQuantity(gasLimit));
}

/** Sets the timestamp of the next block, in seconds. */
export function SetNextBlockTimestampRequest(
  timestamp: Quantity,
): RpcRequest<null, "evm_setNextBlockTimestamp"> {
  return build("evm_setNextBlockTimestamp", encodeQuantity(timestamp));
}

/** Moves the clock forward, and gives its whole offset in seconds. */
export function IncreaseTimeRequest(seconds: Quantity): RpcRequest<number, "evm_increaseTime"> {
  return build("evm_increaseTime", encodeQuantity(seconds));
}

/** Saves the state, and gives the id for `RevertRequest`. */
export function SnapshotRequest(): RpcRequest<HexString, "evm_snapshot"> {
  return build("evm_snapshot");
}

/** Goes back to a snapshot, which can be used once. */
export function RevertRequest(id: Quantity): RpcRequest<boolean, "evm_revert"> {
  return build("evm_revert", encodeId(id));
}

/** Starts afresh, or from a fork of another chain. */
export function ResetRequest(fork?: Fork): RpcRequest<null, "anvil_reset"> {
  return build("anvil_reset", optional(fork, encodeFork));
}
