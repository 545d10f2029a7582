import * as Hash from "@ethin/primitives/Hash";
import type { AccountNonce, NonceUser } from "../node/findByNonce.js";
import type { ReplacementReason } from "./errors.js";
import { type Kinship, type Origin, walletPayments } from "./origins.js";

/** What is known of the transaction that is waited for. */
export type Original = AccountNonce & Partial<Pick<Origin, "intent" | "recognize">>;

const describe = ({ to, value, input }: Origin["intent"]) =>
  `${to ?? ""} ${BigInt(value ?? 0)} ${input ?? "0x"}`.toLowerCase();

/** What the transaction that used a nonce means for the one that is waited for. */
export function compare(
  hash: Hash.Hash,
  { intent, recognize }: Original,
  { transaction, byAuthorization }: NonceUser,
  isStored: boolean,
): "itself" | ReplacementReason {
  if (byAuthorization) return "replaced";
  const [own, mined] = [Hash.toHex(hash), transaction.hash.toLowerCase()];
  if (own === mined) return "itself";
  const kinship = recognize?.(transaction) ?? presume(own, mined, isStored);
  if (kinship === "itself") return kinship;
  if (intent && describe(intent) === describe(transaction)) {
    // An equal payment by another process, or by an earlier run, is a payment of its own.
    if (kinship === "foreign") return "replaced";
    return kinship === "unknown" ? "unknown" : "repriced";
  }
  if (describe(transaction) === describe({ to: transaction.from })) return "cancelled";
  return intent ? "replaced" : "unknown";
}

/**
 * Without a local signer's word, an equal transaction is a wallet's speed-up. A hash that was stored
 * with its nonce may be a local signer's of another process, for which that would be a guess.
 */
function presume(own: string, mined: string, isStored: boolean): Kinship {
  if (walletPayments.has(own)) return walletPayments.has(mined) ? "foreign" : "in-its-place";
  return isStored ? "unknown" : "in-its-place";
}
