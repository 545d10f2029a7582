export {
  type AggregateOptions,
  BlockReplacedError,
  type BlockValue,
  GasLimitError,
  type HistoryBlock,
  MULTICALL3_ADDRESS,
  PendingBlockError,
  StateExpiredError,
  WriteOrderError,
} from "@ethin/engine";
export { mergeReads } from "./mergeReads.js";
export {
  type MulticallEntry,
  type MulticallParameters,
  type MulticallResults,
  type MulticallStreamParameters,
  multicall,
  multicallStream,
} from "./multicall.js";
export { multicallApart } from "./multicallApart.js";
export { type MulticallHistoryParameters, multicallHistory } from "./multicallHistory.js";
export type { MulticallResult } from "./results.js";
export type { MulticallOptions, Progress } from "./run.js";
export {
  type MulticallUpdate,
  type WatchMulticallParameters,
  watchMulticall,
} from "./watchMulticall.js";
