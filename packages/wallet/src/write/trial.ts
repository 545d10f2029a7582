// Simulations at the fees that the write will pay, since a contract can read the gas price.

import type { AnyOutput } from "@ethin/abi";
import type { EncodedCall } from "@ethin/call";
import { type ReadOptions, runCall } from "@ethin/call";
import { type Eip1193Provider, RevertError, request, type TransactionInput } from "@ethin/jsonrpc";
import { GetBalanceRequest } from "@ethin/jsonrpc/Eth";
import type { Address } from "@ethin/primitives/Address";
import { toBigInt } from "../quantity.js";
import { chooseTerms, isNodeRefusal, min, namesFees, trialFees } from "./fees.js";
import { GAS_CAP } from "./gas.js";
import type { WriteOptions } from "./options.js";

type TrialOptions = WriteOptions & ReadOptions<AnyOutput> & { readonly from: Address };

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
  const { authorizationList, ...readOptions } = options;
  const { accessList, block = "latest" } = options;
  const run = (fields?: TransactionInput) =>
    runCall(provider, call, readOptions, { accessList, authorizationList, ...fields });
  // Some nodes hold a call to the cap on one transaction's gas, which their blocks do not show.
  const runPriced = (fields: TransactionInput) =>
    run(fields).catch((error) => {
      const isOverCap = options.gas === undefined && toBigInt(fields.gas ?? 0) > GAS_CAP;
      if (!isOverCap || error instanceof RevertError || !isNodeRefusal(error)) throw error;
      return run({ ...fields, gas: GAS_CAP });
    });
  if (namesFees(options)) return runPriced((await price(provider, options)).fields);
  if (!hasSender || (block !== "latest" && block !== "pending")) return run();

  let isAffordable = false;
  try {
    const priced = await price(provider, options);
    isAffordable = priced.isAffordable;
    return await runPriced(priced.fields);
  } catch (error) {
    const hasReason = error instanceof RevertError && error.bytes.length > 0;
    if (isAffordable || hasReason || !isNodeRefusal(error)) throw error;
    return run();
  }
}

/** A node checks that the sender can pay for all the gas of a call, so the call asks for no more. */
async function price(provider: Eip1193Provider, options: TrialOptions) {
  const { from, gas, value = 0, block = "latest", signal } = options;
  const [terms, balance] = await Promise.all([
    chooseTerms(provider, options, { signal }),
    request(provider, GetBalanceRequest(from, block), { signal }),
  ]);
  const fees = block === "latest" || block === "pending" ? trialFees(terms) : terms.fees;
  const unitPrice = "gasPrice" in fees ? fees.gasPrice : fees.maxFeePerGas;
  const wanted = gas === undefined ? terms.blockGasLimit : toBigInt(gas);
  if (!unitPrice || !wanted) return { fields: fees, isAffordable: true };
  const affordable = (toBigInt(balance) - toBigInt(value)) / unitPrice;
  // If the balance pays for no call at all, let the node report that. A state override may also
  // supply the balance.
  const limit = gas === undefined && affordable > 21_000n ? min(affordable, wanted) : wanted;
  return { fields: { ...fees, gas: limit }, isAffordable: affordable >= wanted };
}
