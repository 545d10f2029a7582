// Each node's default limits, and its words for them, as its source has them.
import type { RequestFault, RpcCall } from "../proxy.js";

export interface NodeError {
  readonly code: number;
  readonly message: string;
  readonly data?: unknown;
}

/** A limit that is left out does not exist, nor does one that the node has no words for. */
export interface Limits {
  readonly gasCap: number;
  readonly bodyBytes: number;
  readonly batchSize: number;
  /** The bytes of a batch's replies, after which its other calls are not run. */
  readonly batchReplyBytes?: number;
  /** The bytes that one `eth_call` may return. */
  readonly returnBytes?: number;
  /** The most by which `toBlock` may exceed `fromBlock`. */
  readonly logRange?: number;
  readonly logCount?: number;
}

export interface NodeProfile extends Limits {
  readonly clientVersion: string;
  /** Whether `eth_call` must name a block. */
  readonly demandsBlock?: boolean;
  batchTooLarge(calls: readonly RpcCall[], limit: number): RequestFault;
  batchReplyTooLarge?(call: RpcCall, limit: number): NodeError;
  returnTooLarge?(bytes: number, limit: number): NodeError;
  rangeTooWide?(limit: number): NodeError;
  tooManyLogs?(limit: number): NodeError;
  /** Null is a result of null. */
  missingBlock(block: bigint): NodeError | null;
  /** Left out where the node answers with the logs that it has. */
  logsBeyondHead?(block: bigint): NodeError;
  /** The node's words for each error of anvil's that a pattern matches. */
  readonly words: readonly (readonly [RegExp, NodeError])[];
}

const error = (code: number, message: string): NodeError => ({ code, message });
const bare = (error: NodeError) => ({ body: { jsonrpc: "2.0", id: null, error } });

const MiB = 2 ** 20;
const OUT_OF_GAS = /OutOfGas|OOG|out of gas/i;
const INVALID = /InvalidFEOpcode/;
const BAD_JUMP = /InvalidJump/;
const KNOWN = /already imported/;
const beyondHead = () => error(-32602, "block range extends beyond current head block");

/** test/profiles.test.ts holds each of these against a real geth. */
export const GETH: NodeProfile = {
  clientVersion: "Geth",
  gasCap: 50_000_000,
  bodyBytes: 5 * MiB,
  batchSize: 1000,
  batchTooLarge: ([first]) => ({
    body: [{ jsonrpc: "2.0", id: first?.id, error: error(-32600, "batch too large") }],
  }),
  missingBlock: () => error(-32000, "header not found"),
  logsBeyondHead: beyondHead,
  words: [
    [OUT_OF_GAS, error(-32000, "out of gas")],
    [INVALID, error(-32000, "invalid opcode: INVALID")],
    [BAD_JUMP, error(-32000, "invalid jump destination")],
    [KNOWN, error(-32000, "already known")],
  ],
};

export const ERIGON: NodeProfile = {
  clientVersion: "erigon/3.5.0/linux-amd64/go1.25.1",
  gasCap: 50_000_000,
  bodyBytes: 32 * MiB,
  batchSize: 100,
  returnBytes: 100_000,
  logCount: 20_000,
  batchTooLarge: ({ length }, limit) => {
    const advice = `(can increase by --rpc.batch.limit). Requested batch of size: ${length}`;
    return bare(error(-32000, `batch limit ${limit} exceeded ${advice}`));
  },
  returnTooLarge: (bytes, limit) =>
    error(
      -32000,
      `call returned result on length ${bytes} exceeding --rpc.returndata.limit ${limit}`,
    ),
  rangeTooWide: (limit) =>
    error(-32602, `query block range exceeds server limit, narrow your filter: ${limit}`),
  tooManyLogs: (limit) =>
    error(-32602, `query returns too many logs, narrow your filter: ${limit}`),
  missingBlock: (block) => error(-32000, `block not found: ${block}`),
  logsBeyondHead: beyondHead,
  words: GETH.words,
};

export const BESU: NodeProfile = {
  clientVersion: "besu/v25.11.0/linux-x86_64/openjdk-java-21",
  gasCap: 100_000_000,
  // Newer releases take 128 MiB.
  bodyBytes: 5 * MiB,
  batchSize: 1024,
  logRange: 5000,
  demandsBlock: true,
  batchTooLarge: () => bare(error(-32005, "Number of requests exceeds max batch size")),
  rangeTooWide: () => error(-32005, "Requested range exceeds maximum RPC range limit"),
  missingBlock: () => null,
  words: [
    [
      /EVM error|out of gas/i,
      error(-32000, "Transaction processing could not be completed due to an exception"),
    ],
    [KNOWN, error(-32000, "Known transaction")],
    [/nonce too low/, error(-32001, "Nonce too low")],
    [/insufficient funds/i, error(-32004, "Upfront gas cost exceeds account balance")],
    [/gas too high/, error(-32005, "Transaction gas limit exceeds block gas limit")],
  ],
};

const notFound = (block: bigint) => error(-32000, `${block} could not be found`);

export const NETHERMIND: NodeProfile = {
  clientVersion: "Nethermind/v1.35.2/linux-x64/dotnet9.0.10",
  gasCap: 100_000_000,
  bodyBytes: 30_000_000,
  batchSize: 1024,
  batchReplyBytes: 32 * MiB,
  logCount: 20_000,
  batchTooLarge: () => bare(error(-32005, "Batch size limit exceeded")),
  batchReplyTooLarge: ({ method }, limit) => ({
    ...error(-32005, method),
    data: `MaxBatchResponseBodySize of ${Math.floor(limit / 1000)}KB exceeded`,
  }),
  tooManyLogs: (limit) =>
    error(-32005, `Too many logs requested. Max logs per response is ${limit}.`),
  missingBlock: notFound,
  logsBeyondHead: notFound,
  words: [
    [OUT_OF_GAS, error(-32003, "out of gas")],
    [INVALID, error(-32003, "invalid instruction")],
    [BAD_JUMP, error(-32003, "invalid jump destination")],
    [KNOWN, error(-32000, "already known")],
  ],
};
