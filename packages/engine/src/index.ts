// The driver of reads, and the prepared reads for lists of raw calls. ARCHITECTURE.md is its map.
export { type Outcome, type RawCall, toCallError } from "./calls/RawCall.js";
export { readApart } from "./calls/readApart.js";
export { CallReader } from "./calls/readCalls.js";
export { readStatically } from "./calls/readStatically.js";
export { inBatches } from "./calls/settle.js";
export { isStandardView } from "./calls/standardViews.js";
export { drive, driveOnce } from "./driver/drive.js";
export { lessonsOf } from "./driver/lessons.js";
export { PageSize, USUAL_ROWS } from "./driver/PageSize.js";
export { type PageTerms, type PreparedRead, roomFor } from "./driver/PreparedRead.js";
export { readPage } from "./driver/pages.js";
export type { Run } from "./driver/Run.js";
export {
  type AggregateOptions,
  MULTICALL3_ADDRESS,
  type RunSettings,
  readAggregateOptions,
} from "./driver/settings.js";
export * from "./errors.js";
export * as Frame from "./evm/frame.js";
export * as GasRule from "./evm/gas.js";
export { REPORT_SIZE, SETTINGS_SIZE } from "./format.js";
export { writeSettings } from "./gas.js";
export { encodedSize } from "./routes/aggregate3.js";
