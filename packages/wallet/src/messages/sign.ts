import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Hex } from "@ethin/primitives/Hex";
import { readMessage } from "@ethin/signing/internal/messages";
import { throwIfAborted } from "@ethin/utils";
import type { DomainOptions, SignableMessage, TypedData, TypedDataTypes } from "../typedData.js";
import { SignerError } from "../write/errors.js";
import { chooseSigner, type SignerOptions, type ViemSignerOption } from "../write/options.js";
import { readTypedData } from "./read.js";

/** Options of `signMessage`. */
export interface SignMessageOptions extends SignerOptions, ViemSignerOption {
  /** Text, bytes, or `{ raw }` for bytes given as hex. */
  readonly message: SignableMessage;
}

/**
 * Signs text or bytes behind the EIP-191 prefix, as a wallet's `personal_sign` does.
 *
 * @example
 * ```ts
 * import { providerSigner, signMessage } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const signature = await signMessage(http("http://127.0.0.1:8545"), {
 *   signer: providerSigner(),
 *   message: "Log in to example.org",
 * });
 * ```
 * @param provider Any EIP-1193 provider. A local signer makes no request.
 * @param options The signer and the message.
 * @returns The signature as hex.
 * @throws `SignerError` if there is no signer or it cannot sign messages, and an `RpcError` if the
 * wallet refuses.
 */
export async function signMessage(
  provider: Eip1193Provider,
  options: SignMessageOptions,
): Promise<Hex> {
  const { signal } = options;
  const bytes = readMessage(options.message);
  const signer = await chooseSigner(provider, options);
  if (!signer.signMessage) throw lacks("signMessage");
  throwIfAborted(signal);
  return signer.signMessage(provider, bytes, { signal });
}

/**
 * Signs typed data under EIP-712.
 *
 * @example
 * ```ts
 * import { providerSigner, signTypedData } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const signature = await signTypedData(http("http://127.0.0.1:8545"), {
 *   signer: providerSigner(),
 *   domain: { name: "Ballot", version: "1", chainId: 31337 },
 *   types: { Vote: [{ name: "proposal", type: "uint256" }] },
 *   primaryType: "Vote",
 *   message: { proposal: 7n },
 * });
 * ```
 * @param provider Any EIP-1193 provider. It is asked for its chain if the domain names one.
 * @param options The signer and the typed data.
 * @returns The signature as hex.
 * @throws `AbiDefinitionError` for malformed types, `AbiEncodingError` for a value that does not fit
 * them, `SignerError` if the domain is for another chain or the signer cannot sign typed data, and an
 * `RpcError` if the wallet refuses.
 */
export function signTypedData<
  const Types extends TypedDataTypes,
  const Primary extends keyof Types & string,
>(
  provider: Eip1193Provider,
  options: TypedData<Types, Primary> & DomainOptions & SignerOptions & ViemSignerOption,
): Promise<Hex>;
export async function signTypedData(
  provider: Eip1193Provider,
  options: TypedData & DomainOptions & SignerOptions,
): Promise<Hex> {
  const { signal } = options;
  const typedData = await readTypedData(provider, options);
  const signer = await chooseSigner(provider, options);
  if (!signer.signTypedData) throw lacks("signTypedData");
  throwIfAborted(signal);
  return signer.signTypedData(provider, typedData, { signal });
}

const lacks = (method: string) =>
  new SignerError(`This signer can only send transactions: it has no ${method} method.`);
