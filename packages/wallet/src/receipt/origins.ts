import type { AbiLike } from "@ethin/abi";
import type { Abortable } from "@ethin/call";
import type { Eip1193Provider, WireTransaction } from "@ethin/jsonrpc";
import type { Endpoints } from "@ethin/jsonrpc/internal/endpoints";
import type { AccountNonce } from "../node/findByNonce.js";
import type { Rounds } from "../node/Rounds.js";

/** What a transaction does. Two that agree in this differ only in their gas and fees. */
export interface Intent {
  readonly to?: string | null | undefined;
  readonly value?: string | undefined;
  readonly input?: string | undefined;
}

/**
 * What a mined transaction with the same nonce is to its signer: the transaction `itself`, one that
 * the signer sent `in-its-place`, one that an earlier run sent for an `unknown` purpose, or `foreign`.
 */
export type Kinship = "itself" | "in-its-place" | "unknown" | "foreign";

/** What a local signer knows about a transaction that it sent. */
export interface Origin extends AccountNonce {
  readonly intent: Intent;
  recognize(mined: WireTransaction): Kinship;
  /** Sends again what this transaction's endpoint lacks, if that is due. It never rejects. */
  tend(rounds: Rounds, mined: bigint): Promise<void>;
  /** True if the node has this transaction, or takes it now. */
  confirm(provider: Eip1193Provider, options: Abortable): Promise<boolean>;
  /** Stops this transaction from being sent again. */
  abandon(): void;
}

/**
 * A node forgets a transaction that was replaced, and a private pool never shows one. So the hash
 * object that a local signer returns carries its origin, for as long as that object lives.
 */
export const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** The latest origins by the text of their hash, for a hash that was copied or stored. */
export const recentOrigins = /* @__PURE__ */ new Map<string, Origin>();

interface WalletPayment {
  /** A digest of its recipient, value and data. */
  readonly content: string;
  readonly endpoints: Endpoints;
}

/** The latest hashes that wallets gave for sends that named no nonce. Each is a payment of its own. */
export const walletPayments = /* @__PURE__ */ new Map<string, WalletPayment>();

const MAX_REMEMBERED = 1024;

export function remember<Value>(latest: Map<string, Value>, hash: string, value: Value): void {
  latest.delete(hash);
  latest.set(hash, value);
  for (const oldest of latest.keys()) {
    if (latest.size <= MAX_REMEMBERED) return;
    latest.delete(oldest);
  }
}

/** The hash object of a contract's call or deployment carries the ABI of its errors. */
export const abis = /* @__PURE__ */ new WeakMap<object, AbiLike>();

export function withAbi<Hash>(hash: Hash, abi: AbiLike): Hash {
  // Nothing may fail once it is sent, whatever a user's own signer gives.
  if (Object(hash) === hash) abis.set(hash as object, abi);
  return hash;
}
