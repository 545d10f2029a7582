import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, RevertError, request, type TransactionInput } from "@ethin/jsonrpc";
import { EstimateGasRequest, GetBalanceRequest } from "@ethin/jsonrpc/Eth";
import { max, min, toBigInt } from "../quantity.js";
import {
  chooseTerms,
  isNodeRefusal,
  leastFees,
  namesFees,
  priceOf,
  type Terms,
  trialFees,
} from "./fees.js";
import type { TransactionOptions } from "./transaction.js";

/** The most gas that one transaction may ask for under EIP-7825. */
export const GAS_CAP = 0x100_0000n;

export const TRANSFER_GAS = 21_000n;

/** A little more than a new storage slot costs: until Amsterdam, and from then on. */
const SLOT_GAS = { usual: 25_000n, amsterdam: 125_000n };

type Estimated = TransactionInput & TransactionOptions;

export interface GasLimit {
  readonly gas: bigint;
  /** The same without its margin. */
  readonly leastGas: bigint;
  /** What the sender has for fees, if that came to be known. */
  readonly budget?: bigint | undefined;
}

/**
 * The caller's gas, or else the estimate with a margin. It is made at the fees of `terms`, because a
 * contract can read the gas price and do more work when that is not zero.
 */
export async function chooseGas(
  provider: Eip1193Provider,
  transaction: Estimated & Required<Pick<TransactionInput, "from">>,
  terms: Terms,
  options: Abortable,
): Promise<GasLimit> {
  if (transaction.gas !== undefined) {
    return { gas: toBigInt(transaction.gas), leastGas: toBigInt(transaction.gas) };
  }
  try {
    const leastGas = await estimate(provider, transaction, trialFees(terms), options);
    return { leastGas, gas: addMargin(leastGas, transaction, terms) };
  } catch (error) {
    if (error instanceof RevertError || !isNodeRefusal(error) || !transaction.from) throw error;
    // The node may want funds for our margin on the fee, or for a whole block of gas.
    const balance = await request(provider, GetBalanceRequest(transaction.from, "latest"), options);
    const budget = toBigInt(balance) - toBigInt(transaction.value ?? 0);
    const fees = trialFees({ ...terms, fees: leastFees(transaction, terms) });
    const gas = min(budget / max(1n, priceOf(fees)), min(GAS_CAP, terms.blockGasLimit ?? GAS_CAP));
    if (gas < TRANSFER_GAS) throw error;
    const leastGas = await estimate(provider, transaction, { ...fees, gas }, options);
    return { leastGas, gas: addMargin(leastGas, transaction, terms), budget };
  }
}

/**
 * The same for a wallet, which chooses the fees later. Someone else may pay them, so an account that
 * cannot afford the usual fees is estimated without any.
 */
export async function chooseWalletGas(
  provider: Eip1193Provider,
  transaction: Parameters<typeof chooseGas>[1],
  options: Abortable,
): Promise<bigint> {
  let terms: Terms | undefined;
  try {
    terms = await chooseTerms(provider, transaction, options);
    return (await chooseGas(provider, transaction, terms, options)).gas;
  } catch (error) {
    const isFinal = error instanceof RevertError || (terms && namesFees(transaction));
    if (isFinal || !isNodeRefusal(error)) throw error;
    return addMargin(await estimate(provider, transaction, {}, options), transaction, terms);
  }
}

export async function estimate(
  provider: Eip1193Provider,
  { from, to, data, value, accessList, authorizationList }: TransactionInput,
  price: TransactionInput,
  options: Abortable,
): Promise<bigint> {
  const call = { from, to, data, value, accessList, authorizationList };
  return BigInt(await request(provider, EstimateGasRequest({ ...call, ...price }), options));
}

/** State can change before a transaction is mined. By default: a fifth, and at least one slot more. */
function addMargin(gas: bigint, { gasMargin }: TransactionOptions, terms?: Terms): bigint {
  // A plain transfer runs no code, so its cost cannot change.
  if (gas === TRANSFER_GAS && gasMargin === undefined) return gas;
  const margin =
    gasMargin === undefined
      ? max(gas / 5n, terms?.isAmsterdam ? SLOT_GAS.amsterdam : SLOT_GAS.usual)
      : BigInt(Math.round(Number(gas) * gasMargin));
  const limits = [GAS_CAP, terms?.blockGasLimit ?? gas + margin];
  return limits.filter((limit) => limit >= gas).reduce(min, gas + margin);
}
