import type { WireTransaction } from "@ethin/jsonrpc";
import * as Hash from "@ethin/primitives/Hash";
import type { AccountNonce, NonceUser } from "../node/findByNonce.js";
import type { ReplacementReason } from "./errors.js";
import type { Origin } from "./origins.js";

/** What is known of the transaction that is waited for. */
export type Original = AccountNonce & Partial<Pick<Origin, "intent" | "recognize">>;

const describe = ({ to, value, input }: Origin["intent"]) =>
  `${to ?? ""} ${BigInt(value ?? 0)} ${input ?? "0x"}`.toLowerCase();

/** What the transaction that used a nonce means for the one that is waited for. */
export function compare(
  hash: Hash.Hash,
  { intent, recognize }: Original,
  { transaction, byAuthorization }: NonceUser,
): "itself" | ReplacementReason {
  if (byAuthorization) return "replaced";
  const kinship = hasHash(transaction, hash) ? "itself" : recognize?.(transaction);
  if (kinship === "itself") return kinship;
  if (intent && describe(intent) === describe(transaction)) {
    // An equal payment by another process, or by an earlier run, is a payment of its own.
    if (kinship === "foreign") return "replaced";
    return kinship === "unknown" ? "unknown" : "repriced";
  }
  if (describe(transaction) === describe({ to: transaction.from })) return "cancelled";
  return intent ? "replaced" : "unknown";
}

const hasHash = (transaction: WireTransaction, hash: Hash.Hash) =>
  transaction.hash.toLowerCase() === Hash.toHex(hash);
