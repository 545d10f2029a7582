// The read engine, on raw calls. `multicall`, `mergeReads` and `query` run on it.
export {
  decodeAggregateCalls,
  encodeAggregateReply,
  encodedSize,
  MULTICALL3_ADDRESS,
} from "./engine/aggregate3.js";
export { GasLimitError, type Outcome, type RawCall, toCallError } from "./engine/calls.js";
export { hasCode } from "./engine/chain.js";
export { learnFor, type Route } from "./engine/node.js";
export {
  type AggregateOptions,
  type Limits,
  type RunOptions,
  readLimits,
} from "./engine/options.js";
export { readCalls } from "./engine/read.js";
export { readApart } from "./engine/readApart.js";
export { createReader, marker, type Reader } from "./engine/reader.js";
export { DEFAULT_ALLOWANCE } from "./engine/routes/program.js";
export { createSession, hasCodeIn, type Session } from "./engine/session.js";
