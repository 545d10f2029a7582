import type { WireBlock } from "../parse/block.js";
import type { WireLog } from "../parse/log.js";
import type { AccessListEntry, WireTransaction } from "../parse/transaction.js";
import type { ExtraFields, HexString, Wire } from "../types/wire.js";

/** The result of `eth_feeHistory`. */
export interface FeeHistory {
  oldestBlock: HexString;
  /** One for each block, and one more for the block after the newest. */
  baseFeePerGas: HexString[];
  gasUsedRatio: number[];
  baseFeePerBlobGas?: HexString[];
  blobGasUsedRatio?: number[];
  reward?: HexString[][];
}

/** The result of `eth_getProof` (EIP-1186). */
export interface AccountProof {
  address: HexString;
  accountProof: HexString[];
  balance: HexString;
  codeHash: HexString;
  nonce: HexString;
  storageHash: HexString;
  storageProof: { key: HexString; value: HexString; proof: HexString[] }[];
}

/** The result of `eth_createAccessList`. */
export interface AccessListResult {
  accessList: Wire<AccessListEntry>[];
  gasUsed: HexString;
  /** Set when the call fails. */
  error?: string;
}

/** What one account did in a block (EIP-7928). */
export interface AccountAccess {
  address: HexString;
  storageChanges?: { key: HexString; changes: { index: HexString; value: HexString }[] }[];
  storageReads?: HexString[];
  balanceChanges?: { index: HexString; value: HexString }[];
  nonceChanges?: { index: HexString; value: HexString }[];
  codeChanges?: { index: HexString; code: HexString }[];
}

/** The result of `eth_syncing` while the node catches up. */
export interface SyncProgress extends ExtraFields {
  startingBlock: HexString;
  currentBlock: HexString;
  highestBlock: HexString;
}

/** One fork in the result of `eth_config` (EIP-7910). */
export interface ForkConfig {
  activationTime: number;
  blobSchedule: { baseFeeUpdateFraction: number; max: number; target: number };
  chainId: HexString;
  forkId: HexString;
  precompiles: Record<string, HexString>;
  systemContracts: Record<string, HexString>;
}

/** The result of `eth_capabilities`: how much history the node keeps of each kind. */
export type Capabilities = { head: { number: HexString; hash: HexString } } & Record<
  "state" | "tx" | "logs" | "receipts" | "blocks" | "stateproofs",
  {
    disabled: boolean;
    oldestBlock?: HexString;
    deleteStrategy?: { type: "window"; retentionBlocks: HexString };
  }
>;

/** One block in the result of `eth_simulateV1`. */
export interface SimulatedBlock extends WireBlock {
  calls: {
    status: HexString;
    returnData: HexString;
    gasUsed: HexString;
    maxUsedGas?: HexString;
    logs?: WireLog[];
    error?: { code: number; message: string; data?: HexString };
  }[];
}

/** What the default tracer reports for a transaction. */
export interface OpcodeTrace {
  gas: number;
  failed: boolean;
  returnValue: HexString;
  structLogs: {
    pc: number;
    op: string;
    gas: number;
    gasCost: number;
    depth: number;
    error?: string;
    refund?: number;
    stack?: HexString[];
    memory?: HexString[];
    returnData?: HexString;
    storage?: Record<HexString, HexString>;
  }[];
}

/** The pooled transactions of one sender, by decimal nonce. */
export type TransactionsByNonce = Record<string, WireTransaction>;
