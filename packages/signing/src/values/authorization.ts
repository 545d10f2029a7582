// An authorization under EIP-7702, as a transaction holds it.
import type { Brand } from "@ethin/primitives";
import type { Address } from "@ethin/primitives/Address";
import type { BytesLike } from "@ethin/primitives/Bytes";
import type * as Uint from "@ethin/primitives/Uint";
import {
  address,
  asObject,
  type Field,
  integer,
  refuseOthers,
  struct,
  type Values,
} from "./fields.js";
import { readParity, type SignatureFields } from "./signature.js";

/** What an account agrees to when it signs an authorization. */
export interface Delegation {
  /** The chain on which it is valid, or 0 for every chain. */
  readonly chainId: bigint;
  /** The contract whose code the account takes on. The zero address removes the code. */
  readonly address: Address;
  /** The account's nonce at the moment when the authorization is applied. */
  readonly nonce: bigint;
}

/**
 * An authorization with a signature, which may be void: a chain passes over such an authorization,
 * and still runs the transaction that holds it.
 */
export type SignedAuthorization = Brand<
  Delegation & { readonly yParity: number; readonly r: bigint; readonly s: bigint },
  "Authorization"
>;

/** An authorization whose fields are in range. It is signed if it has `r`. */
export type Authorization =
  | SignedAuthorization
  | Brand<Delegation & { readonly [Name in "yParity" | "r" | "s"]?: undefined }, "Authorization">;

/** The fields of an unsigned authorization, in any form. */
export interface DelegationFields {
  /** The chain on which it is valid, or 0 for every chain. */
  readonly chainId: Uint.Input;
  /** The contract whose code the account takes on. The zero address removes the code. */
  readonly address: BytesLike;
  /**
   * The account's nonce when the authorization is applied. If the account sends the transaction
   * itself, that is the transaction's nonce plus one.
   */
  readonly nonce: Uint.Input;
}

/** The fields of a signed authorization, in any form. */
export interface SignedAuthorizationFields extends DelegationFields, SignatureFields {}

const NAMES = ["chainId", "address", "nonce", "yParity", "v", "r", "s"];

const delegationLayout = () => ({ chainId: integer(256), address: address(), nonce: integer(64) });

export const delegation = /* @__PURE__ */ (() => struct(delegationLayout()))();

export const signedAuthorization = /* @__PURE__ */ ((): Field<Values> => {
  const signature = { yParity: integer(8), r: integer(256), s: integer(256) };
  const whole = struct({ ...delegationLayout(), ...signature });
  const withNumber = (values: Values) => ({ ...values, yParity: Number(values.yParity) });
  return {
    fromInput(value, path) {
      const given = asObject(value, path);
      refuseOthers(given, NAMES, "an authorization", path);
      return withNumber(whole.fromInput({ ...given, yParity: readParity(given, path) }, path));
    },
    fromItem: (item, path) => withNumber(whole.fromItem(item, path)),
    toItem: whole.toItem,
  };
})();

export const hasSignature = ({ r, s, v, yParity }: Values) => (r ?? s ?? v ?? yParity) != null;

export function readAuthorization(value: unknown): Values {
  const given = asObject(value, "");
  if (hasSignature(given)) return signedAuthorization.fromInput(given, "");
  refuseOthers(given, NAMES, "an authorization", "");
  return delegation.fromInput(given, "");
}
