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
import type { Address } from "@ethin/primitives/Address";
import type { Abortable } from "@ethin/query/call";
import { toBigInt } from "../quantity.js";
import { checkChain, estimateGas, SignerError, type TransactionRequest } from "../write/Signer.js";

type Fees = { gasPrice: bigint } | { maxFeePerGas: bigint; maxPriorityFeePerGas: bigint };

const given = (value: Quantity | undefined) => (value === undefined ? undefined : toBigInt(value));

/** Adds the chain id, the gas and the fees. The nonce is chosen last, when nothing else can fail. */
export async function fillTransaction(
  provider: Eip1193Provider,
  from: Address,
  transaction: TransactionRequest,
  options: Abortable,
) {
  const [chainId, gas, fees] = await Promise.all([
    checkChain(provider, transaction, options),
    transaction.gas ?? estimateGas(provider, { ...transaction, from }, options),
    chooseFees(provider, transaction, options),
  ]);
  return { ...transaction, ...fees, chainId, gas };
}

async function chooseFees(
  provider: Eip1193Provider,
  transaction: TransactionRequest,
  options: Abortable,
): Promise<Fees> {
  const gasPrice = given(transaction.gasPrice);
  const cap = given(transaction.maxFeePerGas);
  const tip = given(transaction.maxPriorityFeePerGas);
  if (gasPrice !== undefined) return { gasPrice };
  if (cap !== undefined && tip !== undefined)
    return { maxFeePerGas: cap, maxPriorityFeePerGas: tip };

  const [block, suggested] = await Promise.all([
    request(provider, GetBlockByNumberRequest("latest", false), options),
    tip ?? suggestTip(provider, options),
  ]);
  const askGasPrice = () => request(provider, GasPriceRequest(), options).then(toBigInt);
  if (!block?.baseFeePerGas) {
    if ((cap ?? tip) === undefined) return { gasPrice: await askGasPrice() };
    throw new SignerError("This chain has no EIP-1559 fees. Set gasPrice instead.");
  }
  const baseFee = toBigInt(block.baseFeePerGas);
  const priority = suggested ?? atLeastZero((await askGasPrice()) - baseFee);
  // Twice the base fee outlasts five full blocks in a row. What is not needed is not paid.
  const maxFeePerGas = cap ?? 2n * baseFee + priority;
  return { maxFeePerGas, maxPriorityFeePerGas: priority < maxFeePerGas ? priority : maxFeePerGas };
}

/** Nothing where the node lacks the method, which each reports under a code of its own. */
async function suggestTip(
  provider: Eip1193Provider,
  options: Abortable,
): Promise<bigint | undefined> {
  try {
    return toBigInt(await request(provider, MaxPriorityFeePerGasRequest(), options));
  } catch (error) {
    const isPassing = error instanceof TransportError || error instanceof RateLimitError;
    if (isPassing || !(error instanceof RpcError)) throw error;
    return undefined;
  }
}

const atLeastZero = (value: bigint) => (value > 0n ? value : 0n);
