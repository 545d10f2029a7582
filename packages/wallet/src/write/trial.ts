// Simulations at the fees that the write will pay, since a contract can read the gas price.

import type { AnyOutput } from "@ethin/abi";
import type { EncodedCall } from "@ethin/call";
import { type ReadOptions, runCall } from "@ethin/call";
import { type Eip1193Provider, RevertError, request, type TransactionInput } from "@ethin/jsonrpc";
import { GetBalanceRequest } from "@ethin/jsonrpc/Eth";
import type { Address } from "@ethin/primitives/Address";
import { share } from "../node/share.js";
import { min, toBigInt } from "../quantity.js";
import { chooseTerms, isNodeRefusal, namesFees, priceOf, trialFees } from "./fees.js";
import { estimate, GAS_CAP, TRANSFER_GAS } from "./gas.js";
import type { WriteOptions } from "./options.js";

type TrialOptions = WriteOptions & ReadOptions<AnyOutput> & { readonly from: Address };

const isPresent = ({ block = "latest" }: TrialOptions) => block === "latest" || block === "pending";

/**
 * Runs a write as a call. Fees that the caller named always apply. The usual fees apply to the
 * present state if the sender can pay them, so that an account without ether can still be tried.
 */
export async function runTrial(
  provider: Eip1193Provider,
  call: EncodedCall,
  options: TrialOptions,
  hasSender: boolean,
): Promise<unknown> {
  const run = (fields: TransactionInput = {}) => runWithinCap(provider, call, options, fields);
  if (namesFees(options)) return run((await price(provider, options)).fields);
  if (!hasSender || !isPresent(options)) return run();

  let isAffordable = false;
  try {
    const priced = await price(provider, options);
    isAffordable = priced.isAffordable;
    return await run(priced.fields);
  } catch (error) {
    const hasReason = error instanceof RevertError && error.bytes.length > 0;
    if (isAffordable || hasReason || !isNodeRefusal(error)) throw error;
    return run();
  }
}

/**
 * A node gives a call more gas than a transaction may have. Its blocks do not show whether the chain
 * has that cap, but its estimate does: so a call gets more only if the estimate succeeds.
 */
async function runWithinCap(
  provider: Eip1193Provider,
  call: EncodedCall,
  options: TrialOptions,
  fields: TransactionInput,
): Promise<unknown> {
  const { authorizationList, ...readOptions } = options;
  const { accessList, signal } = options;
  const run = (given: TransactionInput) =>
    runCall(provider, call, readOptions, { accessList, authorizationList, ...given });
  const isSmall = fields.gas !== undefined && toBigInt(fields.gas) <= GAS_CAP;
  if (isSmall || options.gas !== undefined) return run(fields);
  try {
    return await run({ ...fields, gas: GAS_CAP });
  } catch (error) {
    if (!isNodeRefusal(error)) throw error;
    if (isPresent(options) && !options.stateOverrides && !options.blockOverrides) {
      const transaction = { ...options, to: call.target as Address, data: call.callData };
      await estimate(provider, transaction, fields, { signal }).catch((cause) => {
        throw isNodeRefusal(cause) ? error : cause;
      });
    }
    return run(fields);
  }
}

/** A node checks that the sender can pay for all the gas of a call, so the call asks for no more. */
async function price(provider: Eip1193Provider, options: TrialOptions) {
  const { from, gas, value = 0, block = "latest", signal } = options;
  const query = GetBalanceRequest(from, block);
  const askBalance = () => request(provider, query, { signal });
  const [terms, balance] = await Promise.all([
    chooseTerms(provider, options, { signal }),
    share(provider, JSON.stringify(query), askBalance, { signal, keeps: false }),
  ]);
  const fees = isPresent(options) ? trialFees(terms) : terms.fees;
  const wanted = gas === undefined ? terms.blockGasLimit : toBigInt(gas);
  if (!priceOf(fees) || !wanted) return { fields: fees, isAffordable: true };
  const affordable = (toBigInt(balance) - toBigInt(value)) / priceOf(fees);
  // If the balance pays for no call at all, let the node report that. A state override may also
  // supply the balance.
  const limit = gas === undefined && affordable > TRANSFER_GAS ? min(affordable, wanted) : wanted;
  return { fields: { ...fees, gas: limit }, isAffordable: affordable >= wanted };
}
