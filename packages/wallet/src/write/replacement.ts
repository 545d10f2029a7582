import type { Abortable } from "@ethin/call";
import { type Eip1193Provider, RpcError, request, type WireTransaction } from "@ethin/jsonrpc";
import { GetTransactionByHashRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import { type AccountNonce, countTransactions, findByNonce } from "./findByNonce.js";
import type { Intent, Origin } from "./origins.js";
import type { ReplacementReason } from "./receiptErrors.js";

export interface Replacement {
  readonly hash: Hash.Hash;
  readonly reason: ReplacementReason;
}

/** What is known of the transaction that is waited for. */
type AwaitedTransaction = AccountNonce & Partial<Pick<Origin, "intent" | "versions">>;

/** Watches the nonce of a transaction that has no receipt, for another transaction that takes it. */
export class NonceWatch {
  readonly #provider: Eip1193Provider;
  readonly #hash: Hash.Hash;
  #original: AwaitedTransaction | undefined;
  #polls = 0;

  constructor(provider: Eip1193Provider, hash: Hash.Hash, original?: AwaitedTransaction) {
    this.#provider = provider;
    this.#hash = hash;
    this.#original = original;
  }

  /** Whether the nonce has been used. A node that cannot say must not end the wait for a receipt. */
  async isUsed(options: Abortable): Promise<boolean> {
    try {
      if (!this.#original?.intent) await this.#learn(options);
      if (!this.#original) return false;
      const { from, nonce } = this.#original;
      return (await countTransactions(this.#provider, from, "latest", options)) > nonce;
    } catch (error) {
      if (error instanceof RpcError) return false;
      throw error;
    }
  }

  /** The other transaction, if there is one. The nonce may also be ours, with a receipt that lags. */
  async findReplacement(options: Abortable): Promise<Replacement | undefined> {
    // A search takes several requests, so after a few that found nothing, most polls skip it.
    const polls = ++this.#polls;
    if (!this.#original || (polls > 4 && polls % 8 !== 0)) return undefined;
    const found = await findByNonce(this.#provider, this.#original, options);
    if (typeof found === "string") return undefined;
    const hash = Hash.from(found.hash);
    if (Hash.equals(hash, this.#hash)) return undefined;
    return { hash, reason: compare(this.#original, found) };
  }

  async #learn(options: Abortable): Promise<void> {
    const query = GetTransactionByHashRequest(this.#hash);
    // Without an answer, a sender and a nonce that the caller gave can still be watched.
    const found = await request(this.#provider, query, options).catch((error) => {
      if (!(error instanceof RpcError)) throw error;
    });
    if (!found?.from || !found.nonce) return;
    this.#original = { from: Address.from(found.from), nonce: BigInt(found.nonce), intent: found };
  }
}

const describe = ({ to, value, input }: Intent) =>
  `${to ?? ""} ${BigInt(value ?? 0)} ${input ?? "0x"}`.toLowerCase();

function compare(
  { intent, versions }: AwaitedTransaction,
  replacement: WireTransaction,
): ReplacementReason {
  if (intent && describe(intent) === describe(replacement)) {
    // Another process with this key may have made an equal payment of its own.
    const isForeign = versions && !versions.includes(replacement.hash.toLowerCase());
    return isForeign ? "unknown" : "repriced";
  }
  if (describe(replacement) === describe({ to: replacement.from })) return "cancelled";
  return intent ? "replaced" : "unknown";
}
