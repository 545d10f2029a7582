import type { Hash } from "@ethin/primitives/Hash";
import {
  type BlockNumberOrTag,
  type BlockParameter,
  encodeBlockNumber,
  encodeBlockParameter,
} from "./encode/block.js";
import { build } from "./encode/build.js";
import { encodeTransaction, type TransactionInput } from "./encode/transaction.js";
import { encodeAny, encodeHash } from "./encode/values.js";
import type { OpcodeTrace } from "./methods/results.js";
import type { WireBlock } from "./parse/block.js";
import type { RpcRequest } from "./types/provider.js";
import type { HexString } from "./types/wire.js";

/** How to trace. Without `tracer`, the node logs every opcode. */
export interface TraceConfig {
  /** Such as `"callTracer"` or `"prestateTracer"`. */
  readonly tracer?: string | undefined;
  readonly tracerConfig?: Readonly<Record<string, unknown>> | undefined;
  /** Such as `"10s"`. */
  readonly timeout?: string | undefined;
  readonly disableStorage?: boolean | undefined;
  readonly disableStack?: boolean | undefined;
  readonly enableMemory?: boolean | undefined;
  readonly enableReturnData?: boolean | undefined;
  /** The most steps to log. */
  readonly limit?: number | undefined;
  readonly debug?: boolean | undefined;
}

/** Each named tracer has an output of its own. */
type Trace<Config> = "tracer" extends keyof Config ? unknown : OpcodeTrace;

/** The RLP of a header. */
export function GetRawHeaderRequest(
  block: BlockNumberOrTag,
): RpcRequest<HexString, "debug_getRawHeader"> {
  return build("debug_getRawHeader", encodeBlockNumber(block));
}

/** The RLP of a block. */
export function GetRawBlockRequest(
  block: BlockNumberOrTag,
): RpcRequest<HexString, "debug_getRawBlock"> {
  return build("debug_getRawBlock", encodeBlockNumber(block));
}

/** The signed bytes of a transaction (EIP-2718). */
export function GetRawTransactionRequest(
  hash: Hash,
): RpcRequest<HexString, "debug_getRawTransaction"> {
  return build("debug_getRawTransaction", encodeHash(hash));
}

/** The bytes of each of a block's receipts (EIP-2718). */
export function GetRawReceiptsRequest(
  block: BlockNumberOrTag,
): RpcRequest<HexString[], "debug_getRawReceipts"> {
  return build("debug_getRawReceipts", encodeBlockNumber(block));
}

/** The RLP of a block's access list (EIP-7928). */
export function GetRawBlockAccessListRequest(
  block: BlockNumberOrTag,
): RpcRequest<HexString, "debug_getRawBlockAccessList"> {
  return build("debug_getRawBlockAccessList", encodeBlockNumber(block));
}

/** Invalid blocks that the node has seen lately. */
export function GetBadBlocksRequest(): RpcRequest<
  { block: WireBlock; hash: HexString; rlp: HexString }[],
  "debug_getBadBlocks"
> {
  return build("debug_getBadBlocks");
}

/** Replays a mined transaction under a tracer. */
export function TraceTransactionRequest<const Config extends TraceConfig | undefined = undefined>(
  hash: Hash,
  config?: Config,
): RpcRequest<Trace<Config>, "debug_traceTransaction"> {
  return build("debug_traceTransaction", encodeHash(hash), encodeAny(config));
}

/** Replays every transaction of a block under a tracer. */
export function TraceBlockByNumberRequest<const Config extends TraceConfig | undefined = undefined>(
  block: BlockNumberOrTag,
  config?: Config,
): RpcRequest<
  { txHash: HexString; result: Trace<Config>; error?: string }[],
  "debug_traceBlockByNumber"
> {
  return build("debug_traceBlockByNumber", encodeBlockNumber(block), encodeAny(config));
}

/** Replays every transaction of a block under a tracer. */
export function TraceBlockByHashRequest<const Config extends TraceConfig | undefined = undefined>(
  hash: Hash,
  config?: Config,
): RpcRequest<
  { txHash: HexString; result: Trace<Config>; error?: string }[],
  "debug_traceBlockByHash"
> {
  return build("debug_traceBlockByHash", encodeHash(hash), encodeAny(config));
}

/** Runs a call under a tracer. */
export function TraceCallRequest<const Config extends TraceConfig | undefined = undefined>(
  transaction: TransactionInput,
  block: BlockParameter = "latest",
  config?: Config,
): RpcRequest<Trace<Config>, "debug_traceCall"> {
  return build(
    "debug_traceCall",
    encodeTransaction(transaction),
    encodeBlockParameter(block),
    encodeAny(config),
  );
}
