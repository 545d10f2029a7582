import { type AddressLike, refuseOptions } from "@ethin/call";
import { SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Hex from "@ethin/primitives/Hex";
import { signHash } from "@ethin/signing/internal/key";
import * as Transaction from "@ethin/signing/Transaction";
import { SignerError } from "../write/errors.js";
import {
  checkFeeKind,
  checkRecipient,
  checkTip,
  type TransactionRequest,
} from "../write/transaction.js";
import { checkAuthorizations } from "./authorizations.js";

/**
 * What makes one send's signature differ from another's. Without it, two equal payments with one
 * nonce would be the same bytes, and both would report the one that is mined. It need not be secret
 * (RFC 6979, section 3.6).
 */
export const createSalt = () => Uint8Array.from({ length: 32 }, () => Math.random() * 256);

/** Signs a transaction as it is given: a missing number is zero, and the fields decide the type. */
export function signWithKey(
  key: Uint8Array,
  request: TransactionRequest,
  salt: Uint8Array | false = false,
): Hex.Hex {
  const transaction = readRequest(request);
  if (!transaction.chainId) throw lacksChain();
  if ("maxFeePerGas" in transaction) checkTip(transaction);
  checkAuthorizations(key, transaction);
  const signature = signHash(key, Transaction.getSigningHash(transaction), salt);
  return Hex.fromBytes(Transaction.serialize({ ...transaction, ...signature }));
}

/** A wallet's request names its sender, and another key must not sign it. */
export function checkSender(address: Address.Address, request: TransactionRequest): void {
  const { from } = request as { from?: AddressLike };
  if (from == null || Address.equals(Address.from(from), address)) return;
  throw new SignerError(
    `The transaction is from ${Address.from(from)}, but the key is ${address}'s.`,
  );
}

const lacksChain = () => new SignerError("Signing needs a chainId, or any chain could replay it.");

function readRequest(request: TransactionRequest): Transaction.Transaction {
  refuseOptions(request, ["gasLimit"], "replaced by gas");
  // The builder takes each field in all the forms that a wallet's transaction may have, but a type's name.
  const { type, ...untyped } = request as TransactionRequest & { type?: unknown };
  const [wire] = SendTransactionRequest(untyped).params;
  const data = wire.data ?? wire.input ?? "0x";
  checkRecipient({ to: request.to, data });
  if (!wire.chainId) throw lacksChain();
  checkFeeKind(request);
  refuseOptions(request, ["blobs", "blobVersionedHashes", "maxFeePerBlobGas"]);
  const { chainId, nonce, gas, to = null, value, accessList, authorizationList } = wire;
  const { gasPrice, maxFeePerGas, maxPriorityFeePerGas } = wire;
  const call = { type, chainId, nonce, gas, to, value, data, accessList, authorizationList };
  try {
    const fields = { ...call, gasPrice, maxFeePerGas, maxPriorityFeePerGas };
    return Transaction.from(fields as Transaction.TransactionFields);
  } catch (cause) {
    const reason = (cause as Transaction.InvalidTransactionError).message;
    throw new SignerError(`The transaction cannot be signed. ${reason}`, { cause });
  }
}
