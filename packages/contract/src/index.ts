export { Contract, type ContractOptions } from "./Contract.js";
export { type ReadOptions, readContract } from "./call/read.js";
export * from "./errors.js";
export { type EventQuery, getEvents } from "./events.js";
export type { ExplorerOptions } from "./explorer/client.js";
export * from "./explorer/Explorer.js";
export { type EtherscanOptions, etherscan } from "./explorer/etherscan.js";
export { type AbiQuery, lookupAbi } from "./explorer/lookupAbi.js";
export { sourcify } from "./explorer/sourcify.js";
export type { Methods } from "./methods.js";
export { MULTICALL3_ADDRESS } from "./multicall/aggregate3.js";
export { mergeReads } from "./multicall/mergeReads.js";
export { type MulticallEntry, multicall, multicallStream } from "./multicall/multicall.js";
export type { AggregateOptions } from "./multicall/options.js";
export type { MulticallResult } from "./multicall/results.js";
export type { MulticallOptions, Progress } from "./multicall/run.js";
export * from "./registry.js";
export type { AddressLike, CallResult, CheckedCall, ContractCall } from "./types.js";
export {
  providerSigner,
  type Signer,
  SignerError,
  type TransactionOptions,
  type TransactionRequest,
} from "./write/Signer.js";
export * from "./write/waitForReceipt.js";
export {
  type SimulateOptions,
  type Simulation,
  simulateContract,
  type WriteOptions,
  writeContract,
} from "./write/write.js";
