import * as Core from "@ethin/contract";
import type { Hex } from "@ethin/primitives/Hex";
import * as Effect from "effect/Effect";
import type { RequestError, SignerError } from "../errors/classes.js";
import { bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import { Signer, type SignerEffect, SignerService } from "./Signer.js";
import { toCoreSigner, toSignerFailure } from "./signerAdapters.js";

/**
 * Signs text or bytes behind the EIP-191 prefix.
 *
 * @example
 * ```ts
 * import { signMessage } from "ethin/effect";
 *
 * const signature = signMessage({ message: "Log in to example.org" });
 * ```
 * @param options The message: text, bytes, or `{ raw }` for bytes given as hex.
 * @returns An effect that gives the signature as hex. It fails with `SignerError` if the signer
 * cannot sign messages.
 */
export function signMessage(
  options: Pick<Core.SignMessageOptions, "message">,
): Effect.Effect<Hex, SignerError | RequestError, SignerService | ProviderService> {
  return SignerService.use((service) =>
    bridged(
      (bridge) =>
        Core.signMessage(bridge.provider, { ...options, signer: toCoreSigner(service, bridge) }),
      toSignerFailure,
    ),
  );
}

/**
 * Signs typed data under EIP-712.
 *
 * @example
 * ```ts
 * import { signTypedData } from "ethin/effect";
 *
 * const signature = signTypedData({
 *   domain: { name: "Ballot", chainId: 1 },
 *   types: { Vote: [{ name: "proposal", type: "uint256" }] },
 *   primaryType: "Vote",
 *   message: { proposal: 7n },
 * });
 * ```
 * @param typedData The domain, the types, and the message with the name of its type.
 * @returns An effect that gives the signature as hex. It fails with `SignerError` if the data is
 * malformed or its domain is for another chain.
 */
export function signTypedData<
  const Types extends Core.TypedDataTypes,
  const Primary extends keyof Types & string,
>(
  typedData: Core.TypedData<Types, Primary>,
): Effect.Effect<Hex, SignerError | RequestError, SignerService | ProviderService>;
export function signTypedData(typedData: Core.TypedData) {
  return Effect.flatMap(Signer, (signer) => signer.signTypedData(typedData));
}

/**
 * Checks that an account signed a message under EIP-191. A contract is asked through ERC-1271.
 *
 * @example
 * ```ts
 * import { verifyMessage } from "ethin/effect";
 *
 * declare const address: string;
 * declare const signature: `0x${string}`;
 * const isValid = verifyMessage({ address, message: "Hello", signature });
 * ```
 * @param options The address, the message and the signature.
 * @returns An effect that gives whether the signature is valid. It needs no signer, and fails with
 * `SignerError` if an option is malformed.
 */
export function verifyMessage(
  options: Omit<Core.VerifyMessageOptions, "signal">,
): SignerEffect<boolean> {
  return bridged(
    ({ provider, signal }) => Core.verifyMessage(provider, { ...options, signal }),
    toSignerFailure,
  );
}

/**
 * Checks that an account signed typed data under EIP-712. A contract is asked through ERC-1271.
 *
 * @example
 * ```ts
 * import { verifyTypedData } from "ethin/effect";
 *
 * declare const signature: `0x${string}`;
 * const isValid = verifyTypedData({
 *   address: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   domain: { name: "Ballot", chainId: 1 },
 *   types: { Vote: [{ name: "proposal", type: "uint256" }] },
 *   primaryType: "Vote",
 *   message: { proposal: 7n },
 *   signature,
 * });
 * ```
 * @param options The address, the typed data and the signature.
 * @returns An effect that gives whether the signature is valid. It needs no signer, and fails with
 * `SignerError` if the data is malformed or its domain is for another chain.
 */
export function verifyTypedData<
  const Types extends Core.TypedDataTypes,
  const Primary extends keyof Types & string,
>(
  options: Core.TypedData<Types, Primary> & Omit<Core.VerifyOptions, "signal">,
): SignerEffect<boolean>;
export function verifyTypedData(options: Core.TypedData & Core.VerifyOptions) {
  return bridged(
    ({ provider, signal }) => Core.verifyTypedData(provider, { ...options, signal }),
    toSignerFailure,
  );
}
