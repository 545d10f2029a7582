export { ContractCallError } from "@ethin/call";
export { type BlockValue, StateChangeError } from "@ethin/engine";
export { codeHash, hasCode, nativeBalance, storage } from "./build/accounts.js";
export { bitAnd, bitOr, bitXor, setBits, shl, shr } from "./build/bits.js";
export { cast, decode, encode, encodePacked, keccak } from "./build/bytes.js";
export { blockNumber, blockTimestamp, chainId, rawCall } from "./build/chain.js";
export { length, reduce, sum, take, top } from "./build/folds.js";
export { get } from "./build/get.js";
export { abs, add, div, max, min, mod, mul, mulDiv, pow, sub } from "./build/integers.js";
export { filter, flatMap, map, range } from "./build/lists.js";
export { and, cond, eq, gt, gte, lt, lte, not, or, orElse } from "./build/logic.js";
export { read } from "./build/read.js";
export type { AddressValue, ReadCall, WriteCall } from "./build/readTypes.js";
export { after, simulate } from "./build/simulate.js";
export type {
  Bits,
  BytesValue,
  Condition,
  Integer,
  List,
  Pending,
  QueryResult,
  Resolved,
  RowOf,
  Source,
  State,
} from "./build/types.js";
export { type WalkOptions, walk } from "./build/walk.js";
export { InvalidQueryError, QueryCallError, QueryRangeError, QueryRouteError } from "./errors.js";
export { queryKey } from "./live/queryKey.js";
export {
  type QueryHistoryOptions,
  queryHistory,
  type WatchQueryOptions,
  watchQuery,
} from "./live/watchQuery.js";
export type { QueryOptions, QueryProgress } from "./run/options.js";
export { query, queryStream, type StreamedRow } from "./run/query.js";
