import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, RevertError, request, type TransactionInput } from "@ethin/jsonrpc";
import { EstimateGasRequest } from "@ethin/jsonrpc/Eth";
import { chooseTerms, isNodeRefusal, min, namesFees, type Terms, trialFees } from "./fees.js";

/** The most gas that one transaction may ask for under EIP-7825. */
export const GAS_CAP = 0x100_0000n;

/**
 * The estimate with a margin, since state can change before the transaction is mined: a fifth, and at
 * least what one storage slot more would cost. It is made at the fees of `terms`, because a contract
 * can read the gas price and do more work when that is not zero.
 */
export async function estimateGas(
  provider: Eip1193Provider,
  { from, to, data, input, value, accessList, authorizationList }: TransactionInput,
  terms: Partial<Terms>,
  options: Abortable,
): Promise<bigint> {
  const fees = terms.fees && trialFees({ ...terms, fees: terms.fees });
  const call = { from, to, data, input, value, accessList, authorizationList };
  const query = EstimateGasRequest({ ...call, ...fees });
  const gas = BigInt(await request(provider, query, options));
  // A plain transfer runs no code, so its cost cannot change.
  if (gas === 21_000n) return gas;
  const padded = gas + (gas > 125_000n ? gas / 5n : 25_000n);
  const limits = [GAS_CAP, terms.blockGasLimit ?? padded];
  return limits.filter((limit) => limit >= gas).reduce(min, padded);
}

/**
 * The same for a wallet, which chooses the fees later. Someone else may pay them, so an account that
 * cannot afford the usual fees is estimated without any.
 */
export async function estimateWalletGas(
  provider: Eip1193Provider,
  transaction: TransactionInput,
  options: Abortable,
): Promise<bigint> {
  let terms: Terms | undefined;
  try {
    terms = await chooseTerms(provider, transaction, options);
    return await estimateGas(provider, transaction, terms, options);
  } catch (error) {
    const isFinal = error instanceof RevertError || (terms && namesFees(transaction));
    if (isFinal || !isNodeRefusal(error)) throw error;
    return estimateGas(provider, transaction, { blockGasLimit: terms?.blockGasLimit }, options);
  }
}
