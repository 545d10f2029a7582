import {
  parseReceipt,
  type Receipt,
  RpcError,
  request,
  type WireReceipt,
  type WireTransaction,
} from "@ethin/jsonrpc";
import {
  BlockNumberRequest,
  GetBlockReceiptsRequest,
  GetTransactionByHashRequest,
  GetTransactionReceiptRequest,
} from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Hash from "@ethin/primitives/Hash";
import { type AccountNonce, findByNonce, type NonceUser } from "../node/findByNonce.js";
import type { Rounds } from "../node/Rounds.js";
import type { ReplacementReason } from "./errors.js";
import type { Origin } from "./origins.js";
import { compare, type Original } from "./replacement.js";

/** How long the account's count may stand in for the receipt. A node's count can lag, or be wrong. */
const TRUST_COUNT_MS = 30_000;

/** What one round of a wait has found. */
export type Finding =
  /** Nothing will change before the next block. */
  | { readonly state: "unmined" | "shallow" }
  /** The nonce is used, and the node does not yet show by what. */
  | { readonly state: "unclear" }
  | { readonly state: "mined"; readonly receipt: Receipt }
  | { readonly state: "replaced"; readonly receipt: Receipt; readonly reason: ReplacementReason };

export interface Wait {
  readonly hash: Hash.Hash;
  readonly confirmations: number;
  readonly origin: Origin | undefined;
  readonly slot: AccountNonce | undefined;
}

/** Looks, once in each round, for what has become of a transaction. */
export class ReceiptWatch {
  /** Its sender and nonce, and what it does, as far as they are known. */
  original: Original | undefined;
  readonly #wait: Wait;
  #rounds = 0;
  #searches = 0;
  #user: NonceUser | undefined;
  /** The height at which the receipt that was last seen has its confirmations. */
  #deepAt = 0;
  #trustsCountUntil = performance.now() + TRUST_COUNT_MS;

  constructor(wait: Wait) {
    this.#wait = wait;
    this.original = wait.origin ?? wait.slot;
  }

  async look(rounds: Rounds): Promise<Finding> {
    // The head is on its way, and the next round asks again.
    const isEarly = this.#rounds++ === 0 && !rounds.head && !!this.#wait.origin;
    if (isEarly && !rounds.isAlone) return { state: "unmined" };
    const spared = await this.#askCountAlone(rounds);
    if (spared) return spared;
    this.#trustsCountUntil = performance.now() + TRUST_COUNT_MS;
    // A receipt is fetched anew each time, since a reorganization can move or drop its transaction.
    const receipt = await fetchReceipt(rounds, this.#wait.hash);
    if (receipt) return this.#confirm(rounds, receipt, "itself");
    if (isEarly) return { state: "unmined" };
    if (!this.original?.intent) await this.#learn(rounds);
    return (await this.#isUsed(rounds)) ? this.#search(rounds) : { state: "unmined" };
  }

  /** Among many waits for a local signer, one count of its nonces stands in for all the receipts. */
  async #askCountAlone(rounds: Rounds): Promise<Finding | undefined> {
    const { origin, confirmations } = this.#wait;
    if (!origin || !rounds.head || rounds.isAlone) return undefined;
    if (performance.now() > this.#trustsCountUntil) return undefined;
    if ((await this.#isUsed(rounds)) === false) return { state: "unmined" };
    if (rounds.head.number < this.#deepAt) return { state: "shallow" };
    if (confirmations === 1) return undefined;
    const deep = await rounds.count(origin.from, confirmations - 1).catch(ignoreNodeFailure);
    return deep !== undefined && deep <= origin.nonce ? { state: "shallow" } : undefined;
  }

  /** Nothing if the node cannot say, which must not end the wait for a receipt. */
  async #isUsed(rounds: Rounds): Promise<boolean | undefined> {
    if (!this.original) return undefined;
    const mined = await rounds.count(this.original.from).catch(ignoreNodeFailure);
    if (mined === undefined) return undefined;
    if (mined > this.original.nonce) return true;
    this.#user = undefined;
    this.#deepAt = 0;
    void this.#wait.origin?.tend(rounds, mined);
    return false;
  }

  async #learn({ provider, signal }: Rounds): Promise<void> {
    const query = GetTransactionByHashRequest(this.#wait.hash);
    const found = await request(provider, query, { signal }).catch(ignoreNodeFailure);
    if (!found?.from || !found.nonce) return;
    this.original = { from: Address.from(found.from), nonce: BigInt(found.nonce), intent: found };
  }

  /** The nonce's user may be this transaction after all: under another hash, or not in the index. */
  async #search(rounds: Rounds): Promise<Finding> {
    const original = this.original as Original;
    // A search takes several requests, so after a few that found nothing, most rounds skip it.
    if (!this.#user && (++this.#searches <= 4 || this.#searches % 8 === 0)) {
      const found = await findByNonce(rounds.provider, original, { signal: rounds.signal });
      if (typeof found !== "string") this.#user = found;
    }
    const user = this.#user;
    const receipt = user && (await fetchMinedReceipt(rounds, user.transaction));
    const { hash, slot } = this.#wait;
    if (receipt) return this.#confirm(rounds, receipt, compare(hash, original, user, !!slot));
    this.#user = undefined;
    return { state: "unclear" };
  }

  async #confirm(
    { provider, signal, head }: Rounds,
    wire: WireReceipt,
    reason: "itself" | ReplacementReason,
  ): Promise<Finding> {
    const { confirmations } = this.#wait;
    if (confirmations > 1) {
      this.#deepAt = Number(wire.blockNumber) + confirmations - 1;
      const height = head?.number ?? (await request(provider, BlockNumberRequest(), { signal }));
      if (Number(height) < this.#deepAt) return { state: "shallow" };
    }
    const receipt = parseReceipt(wire);
    return reason === "itself"
      ? { state: "mined", receipt }
      : { state: "replaced", receipt, reason };
  }
}

function ignoreNodeFailure(error: unknown): undefined {
  if (!(error instanceof RpcError)) throw error;
}

async function fetchReceipt({ provider, signal }: Rounds, hash: Hash.Hash) {
  const wire = await request(provider, GetTransactionReceiptRequest(hash), { signal });
  // A pending transaction can have a receipt without a block, and a preconfirmed one a zero hash.
  const isMined = wire?.blockNumber && wire.blockHash !== null && !/^0x0*$/.test(wire.blockHash);
  return isMined ? wire : undefined;
}

/**
 * The receipt in the block where a transaction was found. In any other block, as after a
 * reorganization, it may not have used the nonce. A node that keeps a short index has it only there.
 */
async function fetchMinedReceipt(
  rounds: Rounds,
  { hash, blockHash, blockNumber }: WireTransaction,
) {
  const isThere = (receipt: WireReceipt) =>
    receipt.transactionHash === hash && receipt.blockHash === blockHash;
  const indexed = await fetchReceipt(rounds, Hash.from(hash));
  if (indexed) return isThere(indexed) ? indexed : undefined;
  const { provider, signal } = rounds;
  const query = GetBlockReceiptsRequest(BigInt(blockNumber ?? 0));
  return (await request(provider, query, { signal }).catch(ignoreNodeFailure))?.find(isThere);
}
