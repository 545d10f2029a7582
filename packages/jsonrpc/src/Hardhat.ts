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
): RpcRequest<boolean, "hardhat_setBalance"> {
  return build("hardhat_setBalance", encodeAddress(address), encodeQuantity(balance));
}

/** Sets the code of an account. */
export function SetCodeRequest(
  address: Address,
  code: Data,
): RpcRequest<boolean, "hardhat_setCode"> {
  return build("hardhat_setCode", encodeAddress(address), encodeData(code));
}

/** Sets the nonce of an account. */
export function SetNonceRequest(
  address: Address,
  nonce: Quantity,
): RpcRequest<boolean, "hardhat_setNonce"> {
  return build("hardhat_setNonce", encodeAddress(address), encodeQuantity(nonce));
}

/** Sets the word in one storage slot. */
export function SetStorageAtRequest(
  address: Address,
  slot: Word,
  value: Word,
): RpcRequest<boolean, "hardhat_setStorageAt"> {
  return build(
    "hardhat_setStorageAt",
    encodeAddress(address),
    encodeQuantity(encodeWord(slot)),
    encodeWord(value),
  );
}

/** Lets `eth_sendTransaction` send from an account without its key. */
export function ImpersonateAccountRequest(
  address: Address,
): RpcRequest<boolean, "hardhat_impersonateAccount"> {
  return build("hardhat_impersonateAccount", encodeAddress(address));
}

/** Undoes `ImpersonateAccountRequest`. */
export function StopImpersonatingAccountRequest(
  address: Address,
): RpcRequest<boolean, "hardhat_stopImpersonatingAccount"> {
  return build("hardhat_stopImpersonatingAccount", encodeAddress(address));
}

/** Mines blocks, with `interval` seconds between their timestamps. */
export function MineRequest(
  blocks: Quantity = 1,
  interval?: Quantity,
): RpcRequest<boolean, "hardhat_mine"> {
  return build("hardhat_mine", encodeQuantity(blocks), optional(interval, encodeQuantity));
}

/** Whether each transaction is mined at once. */
export function GetAutomineRequest(): RpcRequest<boolean, "hardhat_getAutomine"> {
  return build("hardhat_getAutomine");
}

/** Mines each transaction at once, or leaves it in the pool. */
export function SetAutomineRequest(enabled: boolean): RpcRequest<boolean, "evm_setAutomine"> {
  return build("evm_setAutomine", encodeBoolean(enabled));
}

/** Takes a transaction out of the pool. */
export function DropTransactionRequest(hash: Hash): RpcRequest<boolean, "hardhat_dropTransaction"> {
  return build("hardhat_dropTransaction", encodeHash(hash));
}

/** Sets the base fee of the next block, in wei. */
export function SetNextBlockBaseFeePerGasRequest(
  baseFee: Quantity,
): RpcRequest<boolean, "hardhat_setNextBlockBaseFeePerGas"> {
  return build("hardhat_setNextBlockBaseFeePerGas", encodeQuantity(baseFee));
}

/** Sets the fee recipient of the blocks to come. */
export function SetCoinbaseRequest(address: Address): RpcRequest<boolean, "hardhat_setCoinbase"> {
  return build("hardhat_setCoinbase", encodeAddress(address));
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
): RpcRequest<string, "evm_setNextBlockTimestamp"> {
  return build("evm_setNextBlockTimestamp", encodeQuantity(timestamp));
}

/** Moves the clock forward, and gives its whole offset in seconds. */
export function IncreaseTimeRequest(seconds: Quantity): RpcRequest<string, "evm_increaseTime"> {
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
export function ResetRequest(fork?: Fork): RpcRequest<boolean, "hardhat_reset"> {
  return build("hardhat_reset", optional(fork, encodeFork));
}
