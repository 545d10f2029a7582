import { refuseOptions } from "@ethin/call";
import { SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import type { Hex } from "@ethin/primitives/Hex";
import { Transaction } from "micro-eth-signer";
import { SignerError } from "../write/errors.js";
import { checkFeeKind, checkRecipient, type TransactionRequest } from "../write/transaction.js";

/**
 * What makes one signer's signatures differ from another's. Without it, two processes that make the
 * same payment at once would sign the same bytes, and both would report the one payment. It need not
 * be secret (RFC 6979, section 3.6), and some runtimes have no `crypto` while a module loads.
 */
export const createSalt = () => Uint8Array.from({ length: 32 }, () => Math.random() * 256);

/**
 * Signs a transaction as it is given: a missing number is zero. It is a legacy transaction with
 * `gasPrice`, an EIP-2930 one if it also has an access list, and otherwise an EIP-1559 one.
 */
export function signWithKey(
  key: Uint8Array,
  transaction: TransactionRequest,
  salt: Uint8Array | false = false,
): Hex {
  // The builder validates every field, and gives it as plain hex.
  const [wire] = SendTransactionRequest(transaction).params;
  const data = wire.data ?? wire.input ?? "0x";
  checkRecipient({ to: transaction.to, data });
  const number = (field: string) => BigInt(wire[field] ?? 0);
  if (!wire.chainId)
    throw new SignerError("Signing needs a chainId, or any chain could replay it.");
  checkFeeKind(transaction);
  refuseOptions(transaction, ["authorizationList", "blobs", "blobVersionedHashes"]);
  const common = {
    chainId: number("chainId"),
    nonce: number("nonce"),
    gasLimit: number("gas"),
    to: wire.to ?? "0x",
    value: number("value"),
    data,
  };
  const { accessList } = wire;
  // Strict mode holds opinions about sensible amounts, which some chains exceed.
  const lenient = { strict: false };
  try {
    const priced = { ...common, gasPrice: number("gasPrice") };
    const fees = {
      maxFeePerGas: number("maxFeePerGas"),
      maxPriorityFeePerGas: number("maxPriorityFeePerGas"),
    };
    const unsigned = !wire.gasPrice
      ? new Transaction("eip1559", { ...common, ...fees, accessList: accessList ?? [] }, lenient)
      : accessList
        ? new Transaction("eip2930", { ...priced, accessList }, lenient)
        : new Transaction("legacy", priced, lenient);
    // Deterministic (RFC 6979): the same transaction with the same salt has the same hash.
    return unsigned.signBy(key, salt).toHex() as Hex;
  } catch (cause) {
    const faults: { field: string; error: string }[] = Object(cause).errors ?? [];
    const reason = faults.map(({ field, error }) => `${field}: ${error}`).join("; ");
    throw new SignerError(`The transaction cannot be signed. ${reason}`.trim(), { cause });
  }
}
