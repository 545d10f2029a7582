import type { Hash } from "@ethin/primitives/Hash";
import { hashBytes } from "@ethin/primitives/Keccak256";
import { toDomainRoot, toRoot } from "./typedData/fold.js";
import { hashRoot } from "./typedData/hashRoot.js";
import { toParts } from "./typedData/parts.js";
import type { TypedData, TypedDataDomain, TypedDataTypes, TypedStruct } from "./typedData/types.js";

export type { TypedData, TypedDataDomain, TypedDataTypes, TypedStruct };

/**
 * Computes the hash that is signed for typed data under EIP-712. It also takes the parsed JSON of an
 * `eth_signTypedData_v4` request.
 *
 * @example
 * ```ts
 * import * as TypedData from "ethin/TypedData";
 *
 * const hash = TypedData.hash({
 *   domain: { name: "Ballot", version: "1", chainId: 1 },
 *   types: { Vote: [{ name: "proposal", type: "uint256" }] },
 *   primaryType: "Vote",
 *   message: { proposal: 7n },
 * });
 * ```
 * @param typedData The domain, the types and the message, nested at most 128 deep.
 * @returns The 32-byte hash.
 * @throws `AbiDefinitionError` for malformed types, and `AbiEncodingError` for a value that does not
 * fit them. Both name the place.
 */
export function hash<
  const Types extends TypedDataTypes,
  const Primary extends keyof Types & string,
>(typedData: TypedData<Types, Primary>): Hash;
export function hash(typedData: TypedData): Hash {
  const [domain, message] = toParts(typedData);
  return hashBytes(
    Uint8Array.of(0x19, 0x01, ...hashRoot(domain), ...(message ? hashRoot(message) : [])),
  );
}

/** Options of `hashDomain`. */
export interface HashDomainOptions {
  /** The application. */
  readonly domain: TypedDataDomain;
  /** Structs with an `EIP712Domain` among them. By default that follows from `domain`. */
  readonly types?: TypedDataTypes | undefined;
}

/**
 * Computes a domain separator, as a contract's `DOMAIN_SEPARATOR()` gives it.
 *
 * @example
 * ```ts
 * import * as TypedData from "ethin/TypedData";
 *
 * TypedData.hashDomain({ domain: { name: "Ballot", chainId: 1 } });
 * ```
 * @param options The domain, and its type if that is unusual.
 * @returns The 32-byte hash.
 * @throws What `hash` throws.
 */
export function hashDomain(options: HashDomainOptions): Hash {
  return hashRoot(toDomainRoot(options.domain, options.types));
}

/**
 * Computes the hash of one struct, without a domain. Hardware wallets show it beside the domain's.
 *
 * @example
 * ```ts
 * import * as TypedData from "ethin/TypedData";
 *
 * TypedData.hashStruct({
 *   types: { Vote: [{ name: "proposal", type: "uint256" }] },
 *   primaryType: "Vote",
 *   message: { proposal: 7n },
 * });
 * ```
 * @param struct The types, the name of the struct, and its value.
 * @returns The 32-byte hash.
 * @throws What `hash` throws.
 */
export function hashStruct<
  const Types extends TypedDataTypes,
  const Primary extends keyof Types & string,
>(struct: TypedStruct<Types, Primary>): Hash;
export function hashStruct({ types, primaryType, message }: TypedStruct): Hash {
  return hashRoot(toRoot(types, primaryType, message, "message"));
}
