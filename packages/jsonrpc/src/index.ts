export * as Anvil from "./Anvil.js";
export * as Debug from "./Debug.js";
export { type BlockAtOptions, blockAt, DateTooEarlyError } from "./dates/blockAt.js";
export * as Eth from "./Eth.js";
export {
  type BlockNumberOrTag,
  type BlockParameter,
  type BlockTag,
  encodeBlockParameter,
  type WireBlockParameter,
} from "./encode/block.js";
export type { LogFilter } from "./encode/filter.js";
export type { Fork } from "./encode/fork.js";
export type { AccountOverride, BlockOverrides, StateOverrides } from "./encode/overrides.js";
export type { AuthorizationInput, TransactionInput } from "./encode/transaction.js";
export {
  type Data,
  encodeQuantity,
  type Keyed,
  type Quantity,
  type Word,
} from "./encode/values.js";
export * from "./errors/index.js";
export * as Hardhat from "./Hardhat.js";
export type { WatcherOptions } from "./internal/head/options.js";
export { watchBlockNumber } from "./internal/head/watchBlockNumber.js";
export type { Route, RouteReport } from "./internal/node/context.js";
export type * from "./methods/results.js";
export * as Net from "./Net.js";
export { type Block, parseBlock, type WireBlock, type Withdrawal } from "./parse/block.js";
export { type Log, parseLog, type WireLog } from "./parse/log.js";
export { parseReceipt, type Receipt, type WireReceipt } from "./parse/receipt.js";
export {
  type AccessListEntry,
  type Authorization,
  parseTransaction,
  type Transaction,
  type WireTransaction,
} from "./parse/transaction.js";
export { type FallbackOptions, fallback } from "./provider/fallback.js";
export { http } from "./provider/http.js";
export type {
  BatchOptions,
  HttpOptions,
  ProviderEvent,
  ProviderOptions,
} from "./provider/options.js";
export { requestPinned } from "./provider/pinned.js";
export { isRetryable } from "./provider/policy.js";
export { request } from "./provider/request.js";
export { checkResult } from "./provider/result.js";
export type * from "./provider/socket/types.js";
export { webSocket } from "./provider/socket/webSocket.js";
export * as Txpool from "./Txpool.js";
export type * from "./types/provider.js";
export type { HexString } from "./types/wire.js";
export * as Wallet from "./Wallet.js";
export * as Web3 from "./Web3.js";
