import * as Core from "@ethin/contract";
import { localSigner, UncertainSendError } from "@ethin/contract/signer";
import * as Address from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import * as Redacted from "effect/Redacted";
import { type RequestError, SignerError } from "../errors/classes.js";
import { describe, isRequestError } from "../errors/convert.js";
import type { ProviderService } from "../provider/Provider.js";
import { bridged } from "./bridge.js";

/** A transaction before it is filled in and signed. Without `to`, it creates a contract. */
export interface TransactionRequest extends Omit<Core.TransactionRequest, "to"> {
  /** Hex must pass its checksum. */
  readonly to?: Core.AddressLike | null | undefined;
}

/** An account that can send transactions. It holds no provider, so one signer serves every chain. */
export class SignerService extends /* @__PURE__ */ Context.Service<
  SignerService,
  {
    getAddress(): Effect.Effect<Address.Address, SignerError | RequestError, ProviderService>;
    sendTransaction(
      transaction: TransactionRequest,
    ): Effect.Effect<Hash, SignerError | RequestError, ProviderService>;
  }
>()("ethin/SignerService") {}

function recover(thrown: unknown, failure: unknown): SignerError | RequestError {
  // Not a `TransportError`, which invites a retry that would pay twice.
  if (thrown instanceof UncertainSendError) {
    return new SignerError({ ...describe(thrown), hash: thrown.hash });
  }
  return isRequestError(failure) ? failure : new SignerError(describe(thrown));
}

function toLayer(make: () => Core.Signer): Layer.Layer<SignerService, SignerError> {
  // One signer for every build of the layer, since it is what keeps nonces in order.
  let made: Core.Signer | undefined;
  const signer = Effect.try({
    try: () => (made ??= make()),
    catch: (cause) => new SignerError(describe(cause)),
  });
  return Layer.effect(SignerService, Effect.map(signer, toService));
}

function toService(signer: Core.Signer): SignerService["Service"] {
  return {
    getAddress: () =>
      bridged(({ provider, signal }) => signer.getAddress(provider, { signal }), recover),
    sendTransaction: (transaction) =>
      bridged(({ provider, signal }) => {
        const to =
          typeof transaction.to === "string" ? Address.parse(transaction.to) : transaction.to;
        return signer.sendTransaction(provider, { ...transaction, to }, { signal });
      }, recover),
  };
}

/**
 * An account that the provider holds, as a wallet or a development node does: the given one, or else
 * its first. It also takes any signer of `ethin/contract`.
 */
export function Signer(
  account?: Core.AddressLike | Core.Signer,
): Layer.Layer<SignerService, SignerError> {
  return toLayer(() =>
    "sendTransaction" in Object(account)
      ? (account as Core.Signer)
      : Core.providerSigner(account as Core.AddressLike | undefined),
  );
}

/** Signs with a private key. Make one layer for each key and share it: it keeps nonces in order. */
export function LocalSigner(
  privateKey: string | Uint8Array | Redacted.Redacted<string | Uint8Array>,
): Layer.Layer<SignerService, SignerError> {
  return toLayer(() =>
    localSigner(Redacted.isRedacted(privateKey) ? Redacted.value(privateKey) : privateKey),
  );
}

/**
 * Fills in, signs and sends a transaction, and gives its hash.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { sendTransaction, waitForTransactionReceipt } from "ethin/effect";
 *
 * const paid = sendTransaction({ to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045", value: 1n }).pipe(
 *   Effect.flatMap((hash) => waitForTransactionReceipt(hash)),
 * );
 * ```
 */
export function sendTransaction(
  transaction: TransactionRequest,
): Effect.Effect<Hash, SignerError | RequestError, SignerService | ProviderService> {
  return SignerService.use((signer) => signer.sendTransaction(transaction));
}
