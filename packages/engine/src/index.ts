// The driver of reads, and the prepared reads for lists of raw calls. ARCHITECTURE.md is its map.

export { ApartReader } from "./calls/ApartReader.js";
export { readApart } from "./calls/readApart.js";
export { CallReader } from "./calls/readCalls.js";
export { readInOrder } from "./calls/readInOrder.js";
export { readStatically } from "./calls/readStatically.js";
export { canReplaceCode, readWithCode } from "./calls/readWithCode.js";
export { inBatches } from "./calls/settle.js";
export { isStandardView } from "./calls/standardViews.js";
export { type CallsMemory, rereadCalls } from "./changes/rereadCalls.js";
export { drive, driveOnce } from "./driver/drive.js";
export { PageSize, USUAL_ROWS } from "./driver/PageSize.js";
export { readPage } from "./driver/pages.js";
export * from "./errors.js";
export * as Frame from "./evm/frame.js";
export * as GasRule from "./evm/gas.js";
export { REPORT_SIZE, SETTINGS_SIZE, UNDO_MARK } from "./format.js";
export { writeSettings } from "./gas.js";
export { type PageTerms, type PreparedRead, roomFor } from "./PreparedRead.js";
export { failure, type Outcome, type RawCall, toCallError } from "./RawCall.js";
export { keepSame } from "./repeat/keepSame.js";
export type { BlockValue, RepeatedRead } from "./repeat/RepeatedRead.js";
export { type HistoryBlock, type HistoryOptions, readHistory } from "./repeat/readHistory.js";
export { type LiveOptions, watchRead } from "./repeat/watchRead.js";
export { encodedSize } from "./routes/aggregate3.js";
export { readAggregateCalls, writeAggregateReply } from "./routes/asMulticall3.js";
export { createPlainCaller } from "./routes/plain.js";
export { lessonsOf } from "./run/lessons.js";
export type { Run } from "./run/Run.js";
export {
  type AggregateOptions,
  MULTICALL3_ADDRESS,
  type RunSettings,
  readAggregateOptions,
} from "./run/settings.js";
