import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { hashBytes } from "@ethin/primitives/Keccak256";
import { readMessage, type SignableMessage } from "./values/message.js";

export type { SignableMessage };

/**
 * Computes the hash that `personal_sign` signs: that of the message behind the EIP-191 prefix.
 *
 * @example
 * ```ts
 * import * as PersonalMessage from "ethin/PersonalMessage";
 *
 * PersonalMessage.hash("Log in to example.org");
 * PersonalMessage.hash({ raw: "0xc0ffee" });
 * ```
 * @param message Text, which is UTF-8 even if it looks like hex; bytes; or `{ raw }` with their hex.
 * @returns The 32-byte hash.
 * @throws `InvalidValueError` for anything else, and for text with a lone surrogate.
 */
export function hash(message: SignableMessage): Hash {
  const bytes = readMessage(message);
  const prefix = Bytes.fromString(`\x19Ethereum Signed Message:\n${bytes.length}`);
  return hashBytes(Bytes.concat(prefix, bytes));
}
