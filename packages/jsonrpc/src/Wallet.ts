import type { Address } from "@ethin/primitives/Address";
import { build, optional } from "./encode/build.js";
import { encodeTransaction, type TransactionInput } from "./encode/transaction.js";
import { encodeAddress, encodeFields, encodeQuantity, type Quantity } from "./encode/values.js";
import { listOf } from "./fields.js";
import type { WireLog } from "./parse/log.js";
import type { RpcRequest } from "./types/provider.js";
import type { HexString } from "./types/wire.js";

/** A chain to add to a wallet (EIP-3085). */
export interface Chain {
  readonly chainId: Quantity;
  readonly chainName?: string | undefined;
  readonly rpcUrls?: readonly string[] | undefined;
  readonly nativeCurrency?:
    | { readonly name: string; readonly symbol: string; readonly decimals: number }
    | undefined;
  readonly blockExplorerUrls?: readonly string[] | undefined;
  readonly iconUrls?: readonly string[] | undefined;
}

/** A token for a wallet to show (EIP-747). */
export interface Asset {
  /** Such as `"ERC20"`. */
  readonly type: string;
  readonly options: {
    readonly address: Address;
    readonly symbol?: string | undefined;
    readonly decimals?: number | undefined;
    readonly image?: string | undefined;
    readonly tokenId?: string | undefined;
  };
}

/** A method that the user has allowed (EIP-2255). */
export interface Permission {
  invoker: string;
  parentCapability: string;
  caveats: { type: string; value: unknown }[];
}

type WalletFields = Readonly<Record<string, unknown>>;

/** Calls for a wallet to send together (EIP-5792). */
export interface Calls {
  readonly chainId: Quantity;
  readonly calls: readonly (Pick<TransactionInput, "to" | "data" | "value"> & {
    readonly capabilities?: WalletFields | undefined;
  })[];
  readonly from?: Address | undefined;
  readonly id?: string | undefined;
  /** All calls or none. False by default. */
  readonly atomicRequired?: boolean | undefined;
  /** `"2.0.0"` by default. */
  readonly version?: string | undefined;
  readonly capabilities?: WalletFields | undefined;
}

/** What has come of calls sent together (EIP-5792). */
export interface CallsStatus {
  version: string;
  id: string;
  chainId: HexString;
  /** 100 is pending, 200 confirmed, and 400 or more failed. */
  status: number;
  atomic: boolean;
  receipts?: (Record<
    "status" | "blockHash" | "blockNumber" | "gasUsed" | "transactionHash",
    HexString
  > & { logs: Pick<WireLog, "address" | "topics" | "data">[] })[];
  capabilities?: Record<string, unknown>;
}

/** Asks the user to add a chain (EIP-3085). */
export function AddEthereumChainRequest(chain: Chain): RpcRequest<null, "wallet_addEthereumChain"> {
  return build(
    "wallet_addEthereumChain",
    encodeFields(chain, { chainId: encodeQuantity }, ["chainId"]),
  );
}

/**
 * Asks the user to switch chains (EIP-3326). A chain that the wallet lacks fails with code 4902.
 */
export function SwitchEthereumChainRequest(
  chain: Quantity | Pick<Chain, "chainId">,
): RpcRequest<null, "wallet_switchEthereumChain"> {
  return build("wallet_switchEthereumChain", {
    chainId: encodeQuantity(typeof chain === "object" ? chain?.chainId : chain),
  });
}

/** Asks the user to track a token (EIP-747). Its parameters are an object, not an array. */
export function WatchAssetRequest(asset: Asset): RpcRequest<boolean, "wallet_watchAsset"> {
  const options = (value: unknown) => encodeFields(value, { address: encodeAddress }, ["address"]);
  return { method: "wallet_watchAsset", params: encodeFields(asset, { options }, ["options"]) };
}

/** What the user has allowed this site (EIP-2255). */
export function GetPermissionsRequest(): RpcRequest<Permission[], "wallet_getPermissions"> {
  return build("wallet_getPermissions");
}

/** Asks the user to allow methods, by default `eth_accounts` (EIP-2255). */
export function RequestPermissionsRequest(
  permissions: WalletFields = { eth_accounts: {} },
): RpcRequest<Permission[], "wallet_requestPermissions"> {
  return build("wallet_requestPermissions", encodeFields(permissions, {}));
}

/** Gives permissions up, by default `eth_accounts`. */
export function RevokePermissionsRequest(
  permissions: WalletFields = { eth_accounts: {} },
): RpcRequest<null, "wallet_revokePermissions"> {
  return build("wallet_revokePermissions", encodeFields(permissions, {}));
}

/** What the wallet can do for an account, by chain id (EIP-5792). */
export function GetCapabilitiesRequest(
  address: Address,
  chainIds?: readonly Quantity[],
): RpcRequest<Record<HexString, Record<string, unknown>>, "wallet_getCapabilities"> {
  return build(
    "wallet_getCapabilities",
    encodeAddress(address),
    optional(chainIds, listOf(encodeQuantity)),
  );
}

/** Asks the user to send several calls together (EIP-5792). */
export function SendCallsRequest(
  calls: Calls,
): RpcRequest<{ id: string; capabilities?: Record<string, unknown> }, "wallet_sendCalls"> {
  const fields = { chainId: encodeQuantity, from: encodeAddress, calls: listOf(encodeTransaction) };
  const encoded = encodeFields(calls, fields, ["chainId", "calls"]);
  return build("wallet_sendCalls", { version: "2.0.0", atomicRequired: false, ...encoded });
}

/** What has come of `SendCallsRequest` (EIP-5792). */
export function GetCallsStatusRequest(
  id: string,
): RpcRequest<CallsStatus, "wallet_getCallsStatus"> {
  return build("wallet_getCallsStatus", id);
}

/** Has the wallet show the user what has come of `SendCallsRequest` (EIP-5792). */
export function ShowCallsStatusRequest(id: string): RpcRequest<null, "wallet_showCallsStatus"> {
  return build("wallet_showCallsStatus", id);
}
