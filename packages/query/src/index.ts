export { ContractCallError } from "@ethin/call";
export { StateChangeError } from "@ethin/engine";
export { hasCode, nativeBalance } from "./build/accounts.js";
export { get } from "./build/get.js";
export { filter, flatMap, map, range } from "./build/lists.js";
export { and, eq, gt, lt, not, or, orElse } from "./build/logic.js";
export { read } from "./build/read.js";
export type { AddressValue, ReadCall } from "./build/readTypes.js";
export type {
  Condition,
  Integer,
  List,
  Pending,
  QueryResult,
  Resolved,
  RowOf,
  Source,
} from "./build/types.js";
export { InvalidQueryError, QueryCallError, QueryRangeError } from "./errors.js";
export type { QueryOptions, QueryProgress } from "./run/options.js";
export { query, queryStream, type StreamedRow } from "./run/query.js";
