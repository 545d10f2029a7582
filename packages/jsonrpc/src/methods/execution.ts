import { type BlockParameter, encodeBlockParameter } from "../encode/block.js";
import { build, optional } from "../encode/build.js";
import {
  type BlockOverrides,
  encodeBlockOverrides,
  encodeCall,
  encodeStateOverrides,
  type StateOverrides,
} from "../encode/overrides.js";
import { encodeTransaction, type TransactionInput } from "../encode/transaction.js";
import { encodeFields } from "../encode/values.js";
import { listOf } from "../fields.js";
import type { RpcRequest } from "../types/provider.js";
import type { HexString } from "../types/wire.js";
import type { AccessListResult, SimulatedBlock } from "./results.js";

/**
 * Runs a call without a transaction and gives its output.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 * import { CallRequest } from "ethin/jsonrpc/Eth";
 *
 * const to = Address.from("0x00000000000000000000000000000000000c0ffe");
 * // This code returns the block's timestamp.
 * const code = "0x425f5260205ff3";
 * CallRequest({ to }, "latest", [[to, { code }]], { time: 1n });
 * ```
 */
export function CallRequest(
  transaction: TransactionInput,
  block?: BlockParameter,
  stateOverrides?: StateOverrides,
  blockOverrides?: BlockOverrides,
): RpcRequest<HexString, "eth_call"> {
  return build("eth_call", ...encodeCall(transaction, block, stateOverrides, blockOverrides));
}

/** The gas that a transaction needs. */
export function EstimateGasRequest(
  transaction: TransactionInput,
  block?: BlockParameter,
  stateOverrides?: StateOverrides,
  blockOverrides?: BlockOverrides,
): RpcRequest<HexString, "eth_estimateGas"> {
  return build(
    "eth_estimateGas",
    ...encodeCall(transaction, block, stateOverrides, blockOverrides),
  );
}

/** The accounts and slots that a transaction touches, and its gas with them declared. */
export function CreateAccessListRequest(
  transaction: TransactionInput,
  block?: BlockParameter,
): RpcRequest<AccessListResult, "eth_createAccessList"> {
  return build(
    "eth_createAccessList",
    encodeTransaction(transaction),
    optional(block, encodeBlockParameter),
  );
}

/** Blocks of calls to run one after another, each on the state that the last one left. */
export interface Simulation {
  readonly blockStateCalls: readonly {
    readonly calls?: readonly TransactionInput[] | undefined;
    readonly stateOverrides?: StateOverrides | undefined;
    readonly blockOverrides?: BlockOverrides | undefined;
  }[];
  /** Report transfers of ether as logs. */
  readonly traceTransfers?: boolean | undefined;
  /** Check nonces, balances and fees as for real transactions. */
  readonly validation?: boolean | undefined;
  readonly returnFullTransactions?: boolean | undefined;
}

const encodeSimulatedBlock = (block: unknown) =>
  encodeFields(block, {
    calls: listOf(encodeTransaction),
    stateOverrides: encodeStateOverrides,
    blockOverrides: encodeBlockOverrides,
  });

/** Runs blocks of calls on top of `block`, without changing the chain. */
export function SimulateV1Request(
  simulation: Simulation,
  block?: BlockParameter,
): RpcRequest<SimulatedBlock[], "eth_simulateV1"> {
  return build(
    "eth_simulateV1",
    encodeFields(simulation, { blockStateCalls: listOf(encodeSimulatedBlock) }),
    optional(block, encodeBlockParameter),
  );
}
