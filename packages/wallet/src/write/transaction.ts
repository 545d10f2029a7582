import type { Abortable } from "@ethin/call";
import {
  type Eip1193Provider,
  type Quantity,
  request,
  type TransactionInput,
} from "@ethin/jsonrpc";
import { ChainIdRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import { InvalidOptionError } from "@ethin/utils";
import { share } from "../node/share.js";
import { toBigInt } from "../quantity.js";
import { SignerError } from "./errors.js";

/** The fields of a transaction that a signer fills in unless they are given. */
export interface TransactionOptions {
  /**
   * The gas limit. By default it is the node's estimate with a margin. Setting it skips the
   * estimate, and with it the check that the transaction would succeed.
   */
  readonly gas?: Quantity | undefined;
  /**
   * The share of the estimate to add to it, such as 0.1 for a tenth. By default a fifth, and at least
   * what one more storage slot costs.
   */
  readonly gasMargin?: number | undefined;
  /** The next free nonce by default. Name the nonce of an unmined transaction to replace it. */
  readonly nonce?: Quantity | undefined;
  /** The chain that the transaction is meant for; any other is refused. The node's by default. */
  readonly chainId?: Quantity | undefined;
  /** Makes it a legacy transaction, which is the default only on a chain without EIP-1559. */
  readonly gasPrice?: Quantity | undefined;
  /** The most wei to pay for a unit of gas. By default, twice the base fee plus the tip. */
  readonly maxFeePerGas?: Quantity | undefined;
  /** The tip in wei for a unit of gas. By default, what the node suggests. */
  readonly maxPriorityFeePerGas?: Quantity | undefined;
  /** The accounts and storage slots to declare in advance (EIP-2930). None by default. */
  readonly accessList?: TransactionInput["accessList"];
  /** Signed delegations of accounts' code (EIP-7702), for a local signer. None by default. */
  readonly authorizationList?: TransactionInput["authorizationList"];
}

/** A transaction before it is filled in and signed. */
export interface TransactionRequest extends TransactionOptions {
  /** The recipient, or `null` to deploy `data`. */
  readonly to: Exclude<TransactionInput["to"], undefined>;
  /** The calldata. None by default. */
  readonly data?: TransactionInput["data"];
  /** Wei to send along. None by default. */
  readonly value?: Quantity | undefined;
}

/**
 * A recipient that is undefined by mistake would deploy the calldata, and lock the value in it. So
 * would a deployment of no code.
 */
export function checkRecipient({
  to,
  data,
}: { readonly to?: unknown } & Pick<TransactionRequest, "data">): void {
  if (to === undefined) {
    throw new SignerError(
      "A transaction needs a recipient in to. To deploy, use deployContract, or set to: null.",
    );
  }
  if (to === null && Bytes.from(data ?? "0x").length === 0) {
    throw new SignerError("A transaction needs a recipient in to, or creation code in data.");
  }
}

/** Also refuses a recipient that is no address, before any request is made. */
export function checkTarget(transaction: TransactionRequest): void {
  checkRecipient(transaction);
  if (transaction.to !== null) Address.from(transaction.to);
}

export function checkGasMargin({ gas, gasMargin }: TransactionOptions): void {
  if (gasMargin === undefined) return;
  if (gas !== undefined)
    throw new InvalidOptionError("gasMargin", gasMargin, "left out beside gas");
  if (typeof gasMargin !== "number" || !(gasMargin >= 0 && gasMargin < 10)) {
    throw new InvalidOptionError("gasMargin", gasMargin, "a share from 0 to under 10, such as 0.2");
  }
}

export function checkFeeKind({ gasPrice, maxFeePerGas, maxPriorityFeePerGas }: TransactionOptions) {
  if (gasPrice !== undefined && (maxFeePerGas ?? maxPriorityFeePerGas) !== undefined) {
    throw new SignerError("Set either gasPrice or the EIP-1559 fees, not both.");
  }
}

export function checkTip(fees: { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint }): void {
  const { maxFeePerGas: cap, maxPriorityFeePerGas: tip } = fees;
  if (tip > cap) {
    throw new SignerError(`maxPriorityFeePerGas, ${tip}, is more than maxFeePerGas, ${cap}.`);
  }
}

/** The node's chain id, which must be `chainId` if that is given. `keeps: false` asks anew. */
export async function checkChain(
  provider: Eip1193Provider,
  chainId: Quantity | undefined,
  { signal, keeps }: Abortable & { readonly keeps?: false },
  subject = "transaction",
): Promise<bigint> {
  const ask = () => request(provider, ChainIdRequest(), { signal });
  const actual = toBigInt(await share(provider, "chain", ask, { signal, keeps }));
  const wanted = toBigInt(chainId ?? actual);
  if (wanted === actual) return actual;
  throw new SignerError(
    `The ${subject} is for chain ${wanted}, but the node is on chain ${actual}.`,
  );
}
