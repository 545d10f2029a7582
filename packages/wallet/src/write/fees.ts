import type { Abortable } from "@ethin/call";
import {
  type Eip1193Provider,
  type Quantity,
  RateLimitError,
  RpcError,
  request,
  TransportError,
} from "@ethin/jsonrpc";
import {
  GasPriceRequest,
  GetBlockByNumberRequest,
  MaxPriorityFeePerGasRequest,
} from "@ethin/jsonrpc/Eth";
import { InvalidIntegerError } from "@ethin/primitives/Errors";
import { share } from "../node/share.js";
import { max, min, toBigInt } from "../quantity.js";
import { SignerError } from "./errors.js";
import { checkFeeKind, checkTip, type TransactionOptions } from "./transaction.js";

export type Fees = { gasPrice: bigint } | { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint };

/** What a transaction is to pay, and what the latest block allows. */
export interface Terms {
  readonly fees: Fees;
  readonly baseFee?: bigint | undefined;
  readonly blockGasLimit?: bigint | undefined;
  /** From that fork on, new state costs several times as much gas. */
  readonly isAmsterdam?: boolean | undefined;
}

const given = (value: Quantity | null | undefined) => (value == null ? undefined : toBigInt(value));

/** The most that a unit of gas can cost, and the most of that which is a tip. */
export const priceOf = (fees: Fees) => ("gasPrice" in fees ? fees.gasPrice : fees.maxFeePerGas);
export const tipOf = (fees: Fees) =>
  "gasPrice" in fees ? fees.gasPrice : fees.maxPriorityFeePerGas;

export const namesFees = ({ gasPrice, maxFeePerGas, maxPriorityFeePerGas }: TransactionOptions) =>
  (gasPrice ?? maxFeePerGas ?? maxPriorityFeePerGas) !== undefined;

/** True when the node answered with an error or with no number, as for a method that it lacks. */
export const isNodeRefusal = (error: unknown) =>
  error instanceof InvalidIntegerError ||
  (error instanceof RpcError &&
    !(error instanceof TransportError || error instanceof RateLimitError));

/** Keeps the fees that are given, and asks the node for the rest. */
export async function chooseTerms(
  provider: Eip1193Provider,
  transaction: TransactionOptions,
  options: Abortable,
): Promise<Terms> {
  const named = namedFees(transaction);
  if (named && transaction.gas !== undefined) return { fees: named };
  const cap = given(transaction.maxFeePerGas);
  const tip = given(transaction.maxPriorityFeePerGas);
  const latest = GetBlockByNumberRequest("latest", false);
  const [block, suggested] = await Promise.all([
    share(provider, "block", () => request(provider, latest, options), options),
    named
      ? undefined
      : (tip ?? share(provider, "tip", () => suggestTip(provider, options), options)),
  ]);
  const baseFee = given(block?.baseFeePerGas);
  const isAmsterdam = Object(block).blockAccessListHash != null;
  const limits = { baseFee, blockGasLimit: given(block?.gasLimit), isAmsterdam };
  if (named) return { ...limits, fees: named };

  const askGasPrice = () =>
    share(provider, "price", () => request(provider, GasPriceRequest(), options), options).then(
      toBigInt,
    );
  if (baseFee === undefined) {
    if (!namesFees(transaction)) return { ...limits, fees: { gasPrice: await askGasPrice() } };
    throw new SignerError("This chain has no EIP-1559 fees. Set gasPrice instead.");
  }
  const priority = suggested ?? max(0n, (await askGasPrice()) - baseFee);
  // Twice the base fee outlasts five full blocks in a row. What is not needed is not paid.
  const maxFeePerGas = cap ?? 2n * baseFee + priority;
  return { ...limits, fees: { maxFeePerGas, maxPriorityFeePerGas: min(priority, maxFeePerGas) } };
}

/**
 * The fees for an estimate or a simulation. A node refuses those at a price under the base fee,
 * though it lets such a transaction wait in its pool.
 */
export function trialFees({ fees, baseFee = 0n }: Terms): Fees {
  return "gasPrice" in fees
    ? { gasPrice: max(fees.gasPrice, baseFee) }
    : { ...fees, maxFeePerGas: max(fees.maxFeePerGas, baseFee) };
}

/** The fees without the margin that ethin has put on the base fee. */
export function leastFees(named: TransactionOptions, { fees, baseFee = 0n }: Terms): Fees {
  if ("gasPrice" in fees || named.maxFeePerGas !== undefined) return fees;
  return { ...fees, maxFeePerGas: min(fees.maxFeePerGas, baseFee + fees.maxPriorityFeePerGas) };
}

/** The fees, if the transaction names all of them. */
function namedFees(transaction: TransactionOptions): Fees | undefined {
  checkFeeKind(transaction);
  const gasPrice = given(transaction.gasPrice);
  if (gasPrice !== undefined) return { gasPrice };
  const cap = given(transaction.maxFeePerGas);
  const tip = given(transaction.maxPriorityFeePerGas);
  if (cap === undefined || tip === undefined) return undefined;
  const fees = { maxFeePerGas: cap, maxPriorityFeePerGas: tip };
  checkTip(fees);
  return fees;
}

/** Nothing where the node lacks the method, which each reports under a code of its own. */
async function suggestTip(
  provider: Eip1193Provider,
  options: Abortable,
): Promise<bigint | undefined> {
  try {
    return toBigInt(await request(provider, MaxPriorityFeePerGasRequest(), options));
  } catch (error) {
    if (isNodeRefusal(error)) return undefined;
    throw error;
  }
}
