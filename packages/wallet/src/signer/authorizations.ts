// A chain passes over an authorization that it cannot apply, and still runs the transaction. The
// call then reaches an account without the code, and succeeds with nothing done.
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Authorization from "@ethin/signing/Authorization";
import { addressOfKey, signHash } from "@ethin/signing/internal/key";
import type { Transaction } from "@ethin/signing/Transaction";
import { SignerError } from "../write/errors.js";

export function signAuthorization(
  key: Uint8Array,
  delegation: Authorization.DelegationFields,
): Authorization.SignedAuthorization {
  const signature = signHash(key, Authorization.hash(delegation));
  const { chainId, address, nonce } = delegation;
  return printAsHex(Authorization.from({ chainId, address, nonce, ...signature }));
}

/** Refuses each authorization that is known to be void without asking a node. */
export function checkAuthorizations(key: Uint8Array, transaction: Transaction): void {
  if (transaction.type !== "eip7702") return;
  const { authorizationList, chainId } = transaction;
  if (authorizationList.length === 0) {
    throw new SignerError("authorizationList must be left out, or hold an authorization.");
  }
  const sender = addressOfKey(key);
  // The transaction takes the sender's nonce first, and then each of its own authorizations one.
  let nonce = transaction.nonce;
  for (const [i, authorization] of authorizationList.entries()) {
    const name = `authorizationList[${i}]`;
    if (authorization.chainId !== 0n && authorization.chainId !== chainId) {
      throw new SignerError(`${name} is for chain ${authorization.chainId}, not ${chainId}.`);
    }
    if (!Address.equals(findAuthority(authorization, name), sender)) continue;
    nonce += 1n;
    if (authorization.nonce !== nonce) {
      throw new SignerError(
        `${name} is the sender's own, so it needs nonce ${nonce}, not ${authorization.nonce}.`,
      );
    }
  }
}

function findAuthority(authorization: Authorization.SignedAuthorization, name: string) {
  try {
    return Authorization.getAuthority(authorization);
  } catch (cause) {
    throw new SignerError(`${name} has no valid signature.`, { cause });
  }
}

/** How many nonces after its own a transaction takes from its sender, by their authorizations. */
export function countOwnAuthorizations(sender: Address.Address, transaction: Transaction): bigint {
  let count = 0n;
  if (transaction.type !== "eip7702") return count;
  for (const [i, authorization] of transaction.authorizationList.entries()) {
    if (authorization.nonce !== transaction.nonce + count + 1n) continue;
    if (Address.equals(findAuthority(authorization, `authorizationList[${i}]`), sender)) count++;
  }
  return count;
}
