import type { Address } from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { hashBytes } from "@ethin/primitives/Keccak256";
import { decodeTransaction } from "./transaction/decode.js";
import { encodeCanonical, encodeForNode, encodeUnsigned } from "./transaction/encode.js";
import { readTransaction } from "./transaction/read.js";
import type { Transaction, TransactionFields } from "./transaction/types.js";
import { InvalidTransactionError } from "./values/errors.js";
import { readWith, reporting } from "./values/fault.js";
import { recover } from "./values/recover.js";
import { toSignature } from "./values/signature.js";

export type * from "./transaction/types.js";
export { InvalidRlpError, InvalidTransactionError } from "./values/errors.js";

/** A transaction's raw bytes, their hex, or its fields. */
export type Input = Bytes.BytesLike | TransactionFields;

/**
 * Reads a transaction of any type, signed or not. Raw bytes are read as strictly as geth reads them.
 * To add a signature, spread it into the fields.
 *
 * @example
 * ```ts
 * import * as Transaction from "ethin/Transaction";
 *
 * const transaction = Transaction.from({
 *   chainId: 1,
 *   to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   value: 10n ** 18n,
 *   gas: 21_000,
 *   maxFeePerGas: 10n ** 9n,
 * });
 * transaction.type; // "eip1559"
 * ```
 * @param value Raw bytes, their hex, or fields, also those that a node gives.
 * @returns A new `Transaction`, which shares no memory with `value`.
 * @throws `InvalidRlpError` for bytes that are cut, left over or not canonical, and
 * `InvalidTransactionError` for an unknown type, a wrong field or a high `s`. Both name the place.
 */
export function from(value: Input): Transaction {
  return reporting(InvalidTransactionError, () =>
    typeof value === "string" || Bytes.is(value)
      ? decodeTransaction(readWith(Bytes.from, value, ""))
      : readTransaction(value),
  );
}

/**
 * Writes a transaction as bytes. Those of a signed one are what `eth_sendRawTransaction` takes.
 *
 * @example
 * ```ts
 * import * as Hex from "ethin/Hex";
 * import * as Transaction from "ethin/Transaction";
 *
 * const raw = Transaction.serialize({ chainId: 1, to: null, data: "0x00" });
 * Hex.from(raw); // "0x02c90180808080808000c0"
 * ```
 * @param transaction A transaction, or anything that `from` takes.
 * @returns Its bytes, with its signature and its blobs if it has them.
 * @throws What `from` throws.
 */
export function serialize(transaction: Input): Bytes.Bytes {
  return encodeForNode(from(transaction));
}

/**
 * Computes the hash by which nodes know a signed transaction.
 *
 * @example
 * ```ts
 * import * as Transaction from "ethin/Transaction";
 *
 * declare const raw: `0x${string}`;
 * const hash = Transaction.hash(raw);
 * ```
 * @param transaction A signed transaction, or anything that `from` takes.
 * @returns Its hash, which leaves out any blobs.
 * @throws `InvalidTransactionError` if it is not signed, and what `from` throws.
 */
export function hash(transaction: Input): Hash {
  return hashBytes(encodeCanonical(fromSigned(transaction)));
}

/**
 * Computes the hash that the sender signs.
 *
 * @example
 * ```ts
 * import * as Transaction from "ethin/Transaction";
 *
 * Transaction.getSigningHash({ chainId: 1, to: null, data: "0x00" });
 * ```
 * @param transaction A transaction, signed or not, or anything that `from` takes.
 * @returns The hash of its unsigned form.
 * @throws What `from` throws.
 */
export function getSigningHash(transaction: Input): Hash {
  return hashBytes(encodeUnsigned(from(transaction)));
}

/**
 * Recovers the account that signed a transaction.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 * import * as Transaction from "ethin/Transaction";
 *
 * declare const raw: `0x${string}`;
 * Address.toChecksummed(Transaction.getSender(raw));
 * ```
 * @param transaction A signed transaction, or anything that `from` takes.
 * @returns The address that pays for it.
 * @throws `InvalidTransactionError` if no key has signed it, and what `from` throws.
 */
export function getSender(transaction: Input): Address {
  const signed = fromSigned(transaction);
  return reporting(InvalidTransactionError, () =>
    recover(toSignature(signed.r, signed.s, signed.yParity), hashBytes(encodeUnsigned(signed))),
  );
}

function fromSigned(value: Input) {
  const transaction = from(value);
  if (transaction.r !== undefined) return transaction;
  throw new InvalidTransactionError(undefined, "the signature of a signed transaction", "r");
}
