// The transactions that an earlier run has signed, as the caller stored them.
import * as Address from "@ethin/primitives/Address";
import type { BytesLike } from "@ethin/primitives/Bytes";
import * as Hex from "@ethin/primitives/Hex";
import * as Transaction from "@ethin/signing/Transaction";
import { InvalidOptionError } from "@ethin/utils";
import { SignerError } from "../write/errors.js";

/** The chain of each, in their order. Dropping one that cannot be read would free its nonce. */
export function readPending(account: Address.Address, pending: unknown): Map<Hex.Hex, bigint> {
  if (!Array.isArray(pending)) {
    throw new InvalidOptionError("pending", typeof pending, "an array of raw transactions");
  }
  return new Map(Array.from(pending, (raw, i) => readOne(account, raw, `pending[${i}]`)));
}

function readOne(account: Address.Address, given: BytesLike, name: string): [Hex.Hex, bigint] {
  try {
    const raw = Hex.from(given);
    const transaction = Transaction.from(raw);
    const { chainId, type } = transaction;
    const isOwn = Address.equals(Transaction.getSender(transaction), account);
    if (isOwn && chainId && type !== "eip4844") return [raw, chainId];
  } catch (cause) {
    throw new SignerError(`${name} is no signed transaction. ${(cause as Error).message}`, {
      cause,
    });
  }
  throw new SignerError(`${name} was not signed by a local signer with this key.`);
}
