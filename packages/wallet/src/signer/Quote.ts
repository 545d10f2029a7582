// The gas and fees of one send. ethin adjusts the figures that it chose, and never the caller's.
import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, type RpcError, request } from "@ethin/jsonrpc";
import { GetBalanceRequest } from "@ethin/jsonrpc/Eth";
import { LESSON_MS, readPoolLimit, recordOf } from "@ethin/jsonrpc/internal/node";
import { ContentFromRequest } from "@ethin/jsonrpc/Txpool";
import { max, min, toBigInt } from "../quantity.js";
import { type Fees, leastFees, priceOf, type Terms, tipOf } from "../write/fees.js";
import type { GasLimit } from "../write/gas.js";
import type { TransactionOptions } from "../write/transaction.js";
import type { SignedTransaction } from "./SignedTransaction.js";

/** The least tip that a node has asked for. */
const leastTips = () => ({ tip: 0n });

/** Pools want a tenth more for a replacement, and some an eighth. */
const outbidding = (fee: bigint) => fee + fee / 8n + 1n;

export class Quote {
  fees: Fees;
  gas: bigint;
  readonly #named: TransactionOptions;
  readonly #baseFee: bigint | undefined;
  readonly #leastGas: bigint;

  constructor(named: TransactionOptions, { fees, baseFee }: Terms, limit: GasLimit) {
    this.fees = fees;
    this.gas = limit.gas;
    this.#named = named;
    this.#baseFee = baseFee;
    this.#leastGas = limit.leastGas;
    if (limit.budget !== undefined) this.#fit(limit.budget);
  }

  /** Offers at least the tip that this node has asked of an earlier send. */
  meetLeastTip(provider: Eip1193Provider): void {
    const { tip } = recordOf(provider, leastTips, LESSON_MS);
    if (tip > 0n) this.#raise((this.#baseFee ?? 0n) + tip, tip);
  }

  /** Offers enough to take the place of a transaction with these fees. */
  outbid(rival: Fees): void {
    this.#raise(outbidding(priceOf(rival)), outbidding(tipOf(rival)));
  }

  /** Meets a node's objection to a transaction at these figures. False if none of them has changed. */
  async amend(
    provider: Eip1193Provider,
    refused: SignedTransaction,
    error: RpcError,
    options: Abortable,
  ): Promise<boolean> {
    const describe = () => `${this.gas} ${priceOf(this.fees)} ${tipOf(this.fees)}`;
    const before = describe();
    const limit = readPoolLimit(error);
    switch (limit?.kind) {
      case "least-tip":
        recordOf(provider, leastTips, LESSON_MS).tip = limit.wei;
        this.meetLeastTip(provider);
        break;
      case "fee-cap":
        this.#fit(limit.wei);
        break;
      case "shortfall":
        this.#fit(this.gas * priceOf(this.fees) - limit.wei);
        break;
      case "funds": {
        const balance = request(provider, GetBalanceRequest(refused.from, "latest"), options);
        this.#fit((await balance.then(toBigInt, () => 0n)) - refused.fields.value);
        break;
      }
      case "rival":
        // A nonce that the signer chose is never taken from another transaction.
        if (this.#named.nonce === undefined) break;
        await this.#outbidPooled(provider, refused, options);
        break;
      case undefined:
        break;
    }
    return describe() !== before;
  }

  /** Where the pool does not show the rival, the offer is doubled. */
  async #outbidPooled(
    provider: Eip1193Provider,
    { from, nonce }: SignedTransaction,
    { signal }: Abortable,
  ): Promise<void> {
    const once = { signal, retry: false, batch: false };
    const pool = await request(provider, ContentFromRequest(from), once).catch(() => undefined);
    const rival = pool?.pending?.[`${nonce}`] ?? pool?.queued?.[`${nonce}`];
    if (!rival) return this.#raise(2n * priceOf(this.fees), 2n * tipOf(this.fees) + 1n);
    const price = BigInt(rival.maxFeePerGas ?? rival.gasPrice ?? 0);
    this.#raise(outbidding(price), outbidding(BigInt(rival.maxPriorityFeePerGas ?? price)));
  }

  #raise(leastPrice: bigint, leastTip: bigint): void {
    const { fees } = this;
    const named = this.#named;
    if ("gasPrice" in fees) {
      if (named.gasPrice === undefined) this.fees = { gasPrice: max(fees.gasPrice, leastPrice) };
      return;
    }
    const { maxFeePerGas: oldCap, maxPriorityFeePerGas: oldTip } = fees;
    const tip = named.maxPriorityFeePerGas === undefined ? max(oldTip, leastTip) : oldTip;
    const cap = named.maxFeePerGas === undefined ? max(oldCap + tip - oldTip, leastPrice) : oldCap;
    this.fees = { maxFeePerGas: cap, maxPriorityFeePerGas: min(tip, cap) };
  }

  /** The fee's margin gives way before that of the gas: a low fee only delays, and low gas can fail. */
  #fit(budget: bigint): void {
    const { fees } = this;
    const leastPrice = priceOf(leastFees(this.#named, { fees, baseFee: this.#baseFee }));
    if (this.gas * priceOf(fees) <= budget || this.#leastGas * leastPrice > budget) return;
    if (leastPrice > 0n) this.gas = min(this.gas, budget / leastPrice);
    if ("maxFeePerGas" in fees) {
      this.fees = { ...fees, maxFeePerGas: min(fees.maxFeePerGas, budget / this.gas) };
    }
  }
}
