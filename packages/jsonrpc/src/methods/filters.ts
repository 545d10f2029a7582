import { build } from "../encode/build.js";
import { encodeFilter, type LogFilter } from "../encode/filter.js";
import { encodeId, type Quantity } from "../encode/values.js";
import type { WireLog } from "../parse/log.js";
import type { RpcRequest } from "../types/provider.js";
import type { HexString } from "../types/wire.js";

/** The logs that match a filter. */
export function GetLogsRequest(filter: LogFilter): RpcRequest<WireLog[], "eth_getLogs"> {
  return build("eth_getLogs", encodeFilter(filter));
}

/** Starts to collect logs on the node, and gives the id to poll. */
export function NewFilterRequest(filter: LogFilter): RpcRequest<HexString, "eth_newFilter"> {
  return build("eth_newFilter", encodeFilter(filter));
}

/** Starts to collect the hashes of new blocks, and gives the id to poll. */
export function NewBlockFilterRequest(): RpcRequest<HexString, "eth_newBlockFilter"> {
  return build("eth_newBlockFilter");
}

/** Starts to collect the hashes of pooled transactions, and gives the id to poll. */
export function NewPendingTransactionFilterRequest(): RpcRequest<
  HexString,
  "eth_newPendingTransactionFilter"
> {
  return build("eth_newPendingTransactionFilter");
}

/** What a filter has collected since it was last polled. */
export function GetFilterChangesRequest(
  id: Quantity,
): RpcRequest<WireLog[] | HexString[], "eth_getFilterChanges"> {
  return build("eth_getFilterChanges", encodeId(id));
}

/** All logs that match a log filter. */
export function GetFilterLogsRequest(id: Quantity): RpcRequest<WireLog[], "eth_getFilterLogs"> {
  return build("eth_getFilterLogs", encodeId(id));
}

/** Removes a filter, and says whether there was one. */
export function UninstallFilterRequest(id: Quantity): RpcRequest<boolean, "eth_uninstallFilter"> {
  return build("eth_uninstallFilter", encodeId(id));
}
