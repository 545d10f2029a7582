import type { Address } from "@ethin/primitives/Address";
import { InvalidValueError } from "@ethin/primitives/Errors";
import { listOf } from "../fields.js";
import { type BlockParameter, encodeBlockParameter } from "./block.js";
import { optional } from "./build.js";
import { encodeTransaction, type TransactionInput } from "./transaction.js";
import {
  type Data,
  encodeAddress,
  encodeData,
  encodeFields,
  encodeKeyed,
  encodeQuantity,
  encodeWord,
  type Keyed,
  type Quantity,
  type Word,
} from "./values.js";

/** What one account looks like during a call. A field that is left out keeps its real value. */
export interface AccountOverride {
  /** The balance, in wei. */
  readonly balance?: Quantity | undefined;
  /** The nonce. */
  readonly nonce?: Quantity | undefined;
  /** The runtime code. */
  readonly code?: Data | undefined;
  /** Replaces the whole storage. */
  readonly state?: Keyed<Word, Word> | undefined;
  /** Replaces these slots and keeps the rest. */
  readonly stateDiff?: Keyed<Word, Word> | undefined;
  /** For a precompile: the address at which it runs instead. */
  readonly movePrecompileToAddress?: Address | undefined;
}

/** Overrides by account: `[[address, { balance }]]`, a `Map`, or an object with hex keys. */
export type StateOverrides = Keyed<Address, AccountOverride>;

/** What the block looks like during a call. A field that is left out keeps its real value. */
export interface BlockOverrides {
  /** The block number. */
  readonly number?: Quantity | undefined;
  /** The timestamp, in seconds. */
  readonly time?: Quantity | undefined;
  /** The block's gas limit. */
  readonly gasLimit?: Quantity | undefined;
  /** The account that `block.coinbase` gives. */
  readonly feeRecipient?: Address | undefined;
  /** The value that `block.prevrandao` gives. */
  readonly prevRandao?: Word | undefined;
  /** The base fee, in wei. */
  readonly baseFeePerGas?: Quantity | undefined;
  /** The base fee of blobs, in wei. */
  readonly blobBaseFee?: Quantity | undefined;
  /** The withdrawals of a block of `eth_simulateV1`, with amounts in gwei. */
  readonly withdrawals?:
    | readonly {
        readonly index: Quantity;
        readonly validatorIndex: Quantity;
        readonly address: Address;
        readonly amount: Quantity;
      }[]
    | undefined;
}

const encodeStorage = (slots: Keyed<Word, Word>) => encodeKeyed(slots, encodeWord, encodeWord);

function encodeAccount(account: AccountOverride) {
  if (account?.state && account.stateDiff) {
    throw new InvalidValueError(account, "state or stateDiff, not both");
  }
  return encodeFields(account, {
    balance: encodeQuantity,
    nonce: encodeQuantity,
    code: encodeData,
    state: encodeStorage,
    stateDiff: encodeStorage,
    movePrecompileToAddress: encodeAddress,
  });
}

export const encodeStateOverrides = (overrides: StateOverrides) =>
  encodeKeyed(overrides, encodeAddress, encodeAccount);

const encodeWithdrawal = (withdrawal: unknown) =>
  encodeFields(withdrawal, {
    index: encodeQuantity,
    validatorIndex: encodeQuantity,
    address: encodeAddress,
    amount: encodeQuantity,
  });

export const encodeBlockOverrides = (overrides: BlockOverrides) =>
  encodeFields(overrides, {
    number: encodeQuantity,
    time: encodeQuantity,
    gasLimit: encodeQuantity,
    feeRecipient: encodeAddress,
    prevRandao: encodeWord,
    baseFeePerGas: encodeQuantity,
    blobBaseFee: encodeQuantity,
    withdrawals: listOf(encodeWithdrawal),
  });

/** Parameters go by position, so one that is left out before another takes its default. */
export function encodeCall(
  transaction: TransactionInput,
  block: BlockParameter | undefined,
  stateOverrides: StateOverrides | undefined,
  blockOverrides: BlockOverrides | undefined,
): unknown[] {
  const state = stateOverrides ?? (blockOverrides && {});
  return [
    encodeTransaction(transaction),
    optional(block ?? (state && "latest"), encodeBlockParameter),
    optional(state, encodeStateOverrides),
    optional(blockOverrides, encodeBlockOverrides),
  ];
}
