import { encodeParameters } from "@ethin/abi";
import {
  type Abortable,
  type AddressLike,
  adoptViemOptions,
  refuseOptions,
  type ViemBlockOptions,
} from "@ethin/call";
import {
  type BlockParameter,
  classifyFailure,
  type Data,
  type Eip1193Provider,
  request,
} from "@ethin/jsonrpc";
import { CallRequest } from "@ethin/jsonrpc/Eth";
import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { hash as hashMessage } from "@ethin/signing/PersonalMessage";
import * as Signature from "@ethin/signing/Signature";
import { hash as hashTypedData } from "@ethin/signing/TypedData";
import type { DomainOptions, SignableMessage, TypedData, TypedDataTypes } from "../typedData.js";
import { readTypedData } from "./read.js";
import { askAfterDeploying, unwrap } from "./undeployed.js";

/** The selector of ERC-1271's `isValidSignature`, which is also its answer for yes. */
const IS_VALID_SIGNATURE = "0x1626ba7e";

/** A signature, and who is said to have made it. */
export interface VerifyOptions extends Abortable, ViemBlockOptions {
  /** A plain account, or a contract that implements ERC-1271. Under ERC-6492, it need not be deployed. */
  readonly address: AddressLike;
  /** The signature, as bytes or hex. */
  readonly signature: Data;
  /** The block at which a contract is asked. `latest` by default. */
  readonly block?: BlockParameter | undefined;
}

/** Options of `verifyMessage`. */
export interface VerifyMessageOptions extends VerifyOptions {
  /** Text, bytes, or `{ raw }` for bytes given as hex. */
  readonly message: SignableMessage;
}

/**
 * Checks that an account signed a message under EIP-191. A contract is asked through ERC-1271.
 *
 * @example
 * ```ts
 * import { verifyMessage } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const signature: `0x${string}`;
 * const isValid = await verifyMessage(http("http://127.0.0.1:8545"), {
 *   address: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   message: "Log in to example.org",
 *   signature,
 * });
 * ```
 * @param provider Any EIP-1193 provider. A valid signature of a plain account needs no request.
 * @param options The address, the message and the signature.
 * @returns Whether the signature is valid.
 * @throws An `RpcError` if the node cannot answer, which is never taken for `false`.
 */
export async function verifyMessage(
  provider: Eip1193Provider,
  options: VerifyMessageOptions,
): Promise<boolean> {
  return verifyHash(provider, hashMessage(options.message), options);
}

/**
 * Checks that an account signed typed data under EIP-712. A contract is asked through ERC-1271.
 *
 * @example
 * ```ts
 * import { verifyTypedData } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const signature: `0x${string}`;
 * const isValid = await verifyTypedData(http("http://127.0.0.1:8545"), {
 *   address: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   domain: { name: "Ballot", version: "1", chainId: 31337 },
 *   types: { Vote: [{ name: "proposal", type: "uint256" }] },
 *   primaryType: "Vote",
 *   message: { proposal: 7n },
 *   signature,
 * });
 * ```
 * @param provider Any EIP-1193 provider. It is asked for its chain if the domain names one.
 * @param options The address, the typed data and the signature.
 * @returns Whether the signature is valid.
 * @throws `AbiDefinitionError` or `AbiEncodingError` for malformed typed data, `SignerError` if the
 * domain is for another chain, and an `RpcError` if the node cannot answer.
 */
export function verifyTypedData<
  const Types extends TypedDataTypes,
  const Primary extends keyof Types & string,
>(
  provider: Eip1193Provider,
  options: TypedData<Types, Primary> & DomainOptions & VerifyOptions,
): Promise<boolean>;
export async function verifyTypedData(
  provider: Eip1193Provider,
  options: TypedData & DomainOptions & VerifyOptions,
): Promise<boolean> {
  return verifyHash(provider, hashTypedData(await readTypedData(provider, options)), options);
}

/** A high `s` is refused: anyone can derive it from a valid signature, and no signer makes it. */
function isSignedByKey(account: Address.Address, hash: Hash, bytes: Uint8Array): boolean {
  try {
    if (Signature.hasHighS(bytes)) return false;
    return Address.equals(Signature.recoverAddress(bytes, hash), account);
  } catch (error) {
    // A contract's signature can be any bytes.
    if (error instanceof Signature.InvalidSignatureError) return false;
    throw error;
  }
}

async function verifyHash(provider: Eip1193Provider, hash: Hash, options: VerifyOptions) {
  refuseOptions(options, ["factory", "factoryData", "stateOverrides"]);
  const { block = "latest", signal } = adoptViemOptions(options, "block");
  const to = Address.from(options.address);
  const signature = Bytes.from(options.signature);
  if (isSignedByKey(to, hash, signature)) return true;

  const wrapped = unwrap(signature);
  const args = encodeParameters(["bytes32", "bytes"], [hash, wrapped?.signature ?? signature]);
  const data = Bytes.concat(IS_VALID_SIGNATURE, args);
  const yes = IS_VALID_SIGNATURE.padEnd(66, "0");
  const call = wrapped ? { data: askAfterDeploying(to, data, BigInt(yes), wrapped) } : { to, data };
  const query = CallRequest(call, block);
  try {
    // The whole word must match, or an address that echoes its calldata would accept everything.
    const answer = await request(provider, query, { signal });
    return answer.toLowerCase().startsWith(yes);
  } catch (error) {
    const kind = signal?.aborted ? undefined : classifyFailure(error, query.method);
    if (kind === "revert" || kind === "halt") return false;
    throw error;
  }
}
