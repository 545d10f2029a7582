import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { hashBytes } from "@ethin/primitives/Keccak256";
import {
  type Authorization,
  type DelegationFields,
  delegation,
  readAuthorization,
  type SignedAuthorization,
  type SignedAuthorizationFields,
} from "./values/authorization.js";
import { encodeTyped } from "./values/encodeRlp.js";
import { InvalidAuthorizationError } from "./values/errors.js";
import { reporting } from "./values/fault.js";
import { recover } from "./values/recover.js";
import { refuseHighS, signatureFromFields } from "./values/signature.js";

export type { Delegation } from "./values/authorization.js";
export type { Authorization, DelegationFields, SignedAuthorization, SignedAuthorizationFields };
export { InvalidAuthorizationError };

/** The byte that keeps an authorization's hash apart from any transaction's. */
const MAGIC = 0x05;

/**
 * Reads an authorization, by which an account takes on a contract's code under EIP-7702. As in geth,
 * a signature's worth is not judged until `getAuthority`.
 *
 * @example
 * ```ts
 * import * as Authorization from "ethin/Authorization";
 *
 * const authorization = Authorization.from({
 *   chainId: 1,
 *   address: "0x63c0c19a282a1B52b07dD5a65b58948A07DAE32B",
 *   nonce: 0,
 * });
 * ```
 * @param fields The chain, the contract and the nonce, with or without a signature.
 * @returns A new `Authorization`.
 * @throws `InvalidAuthorizationError` for a field that is missing, foreign or out of range.
 */
export function from(fields: SignedAuthorizationFields): SignedAuthorization;
export function from(fields: DelegationFields): Authorization;
export function from(fields: DelegationFields): unknown {
  return reporting(InvalidAuthorizationError, () => readAuthorization(fields));
}

/**
 * Computes the hash that the account signs.
 *
 * @example
 * ```ts
 * import * as Address from "ethin/Address";
 * import * as Authorization from "ethin/Authorization";
 *
 * Authorization.hash({ chainId: 1, address: Address.ZERO, nonce: 7 });
 * ```
 * @param authorization An authorization, or its fields. A signature does not count.
 * @returns The hash of the chain, the contract and the nonce.
 * @throws What `from` throws.
 */
export function hash(authorization: DelegationFields): Hash {
  return hashBytes(encodeTyped(MAGIC, delegation.toItem({ ...from(authorization) })));
}

/**
 * Recovers the account that signed an authorization, and so takes on the code.
 *
 * @example
 * ```ts
 * import * as Authorization from "ethin/Authorization";
 *
 * declare const authorization: Authorization.SignedAuthorization;
 * const account = Authorization.getAuthority(authorization);
 * ```
 * @param authorization A signed authorization, or its fields.
 * @returns The address of the account.
 * @throws `InvalidAuthorizationError` if the signature is one that a chain passes over, such as one
 * with a high `s`.
 */
export function getAuthority(authorization: SignedAuthorizationFields): Address {
  const checked = from(authorization);
  return reporting(InvalidAuthorizationError, () => {
    const signature = signatureFromFields({ ...checked });
    refuseHighS(signature);
    return recover(signature, hash(checked));
  });
}
