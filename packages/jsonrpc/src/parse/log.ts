import type { Address } from "@ethin/primitives/Address";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { convertFields, listOf } from "../fields.js";
import type { ExtraFields, Wire } from "../types/wire.js";
import { address, bytes, hash, quantity } from "./values.js";

/** An event that a contract emitted. */
export interface Log extends ExtraFields {
  address: Address;
  topics: Hash[];
  data: Bytes;
  blockHash: Hash;
  blockNumber: bigint;
  blockTimestamp?: bigint;
  transactionHash: Hash;
  transactionIndex: bigint;
  logIndex: bigint;
  /** True when a reorganization has taken the log back. */
  removed?: boolean;
}

/** A log as the node sends it. */
export type WireLog = Wire<Log>;

const fields = {
  address,
  topics: /* @__PURE__ */ listOf(hash),
  data: bytes,
  blockHash: hash,
  blockNumber: quantity,
  blockTimestamp: quantity,
  transactionHash: hash,
  transactionIndex: quantity,
  logIndex: quantity,
};

/**
 * Converts a log from the hex that a node sends into bigints and bytes.
 *
 * @example
 * ```ts
 * import { Eth, http, parseLog } from "ethin/jsonrpc";
 *
 * const provider = http("http://127.0.0.1:8545");
 * const logs = await provider.request(Eth.GetLogsRequest({}));
 * for (const log of logs.map(parseLog)) console.log(log.address);
 * ```
 * @param log The log as the node sent it.
 * @returns The parsed log. Its addresses, hashes and bytes print as hex. Fields that ethin does
 * not know are kept as they came.
 * @throws `InvalidFieldError`, with the `path` of a field that is malformed or missing.
 */
export function parseLog(log: WireLog): Log {
  return convertFields(log, fields, ["address", "topics", "data"]) as Log;
}
