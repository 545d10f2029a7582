// The read engine, on raw calls. `multicall`, `mergeReads` and `query` run on it.
export {
  encodedSize,
  MULTICALL3_ADDRESS,
  type Outcome,
  type RawCall,
} from "./engine/aggregate3.js";
export { hasCode, pinBlock } from "./engine/chain.js";
export {
  type AggregateOptions,
  type Limits,
  type RunOptions,
  readLimits,
} from "./engine/options.js";
export { createReader, type Reader } from "./engine/reader.js";
