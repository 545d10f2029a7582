import { InvalidValueError } from "@ethin/primitives/Errors";
import { type BlockNumberOrTag, encodeBlockNumber } from "../encode/block.js";
import { build } from "../encode/build.js";
import { encodeQuantity, type Quantity } from "../encode/values.js";
import { convertList } from "../fields.js";
import type { RpcRequest } from "../types/provider.js";
import type { HexString } from "../types/wire.js";
import type { Capabilities, FeeHistory, ForkConfig, SyncProgress } from "./results.js";

/** The chain id (EIP-155). */
export function ChainIdRequest(): RpcRequest<HexString, "eth_chainId"> {
  return build("eth_chainId");
}

/** The number of the latest block. */
export function BlockNumberRequest(): RpcRequest<HexString, "eth_blockNumber"> {
  return build("eth_blockNumber");
}

/** How far the node has caught up, or `false` once it has. */
export function SyncingRequest(): RpcRequest<SyncProgress | false, "eth_syncing"> {
  return build("eth_syncing");
}

/** The address that receives the node's block rewards. */
export function CoinbaseRequest(): RpcRequest<HexString, "eth_coinbase"> {
  return build("eth_coinbase");
}

/** The accounts that the node or wallet can sign for. */
export function AccountsRequest(): RpcRequest<HexString[], "eth_accounts"> {
  return build("eth_accounts");
}

/** Asks the user of a wallet to reveal accounts (EIP-1102). */
export function RequestAccountsRequest(): RpcRequest<HexString[], "eth_requestAccounts"> {
  return build("eth_requestAccounts");
}

/** The settings of the current fork and of those scheduled (EIP-7910). */
export function ConfigRequest(): RpcRequest<
  { current: ForkConfig; next: ForkConfig | null; last: ForkConfig | null },
  "eth_config"
> {
  return build("eth_config");
}

/** How much history the node serves. */
export function CapabilitiesRequest(): RpcRequest<Capabilities, "eth_capabilities"> {
  return build("eth_capabilities");
}

/** A gas price for a legacy transaction, in wei. */
export function GasPriceRequest(): RpcRequest<HexString, "eth_gasPrice"> {
  return build("eth_gasPrice");
}

/** The base fee per gas of the next block, in wei. */
export function BaseFeeRequest(): RpcRequest<HexString, "eth_baseFee"> {
  return build("eth_baseFee");
}

/** The base fee per blob gas, in wei. */
export function BlobBaseFeeRequest(): RpcRequest<HexString, "eth_blobBaseFee"> {
  return build("eth_blobBaseFee");
}

/** A tip per gas that should get a transaction mined, in wei. */
export function MaxPriorityFeePerGasRequest(): RpcRequest<HexString, "eth_maxPriorityFeePerGas"> {
  return build("eth_maxPriorityFeePerGas");
}

function encodePercentile(percentile: number): number {
  if (typeof percentile === "number" && percentile >= 0 && percentile <= 100) return percentile;
  throw new InvalidValueError(percentile, "a percentile from 0 to 100");
}

/** Base fees of the blocks up to `newestBlock`, and the tips paid at each percentile of gas. */
export function FeeHistoryRequest(
  blockCount: Quantity,
  newestBlock: BlockNumberOrTag,
  rewardPercentiles: readonly number[] = [],
): RpcRequest<FeeHistory, "eth_feeHistory"> {
  return build(
    "eth_feeHistory",
    encodeQuantity(blockCount),
    encodeBlockNumber(newestBlock),
    convertList(rewardPercentiles, encodePercentile),
  );
}
