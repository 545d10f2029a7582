import * as Core from "@ethin/contract";
import { type LocalSignerOptions, localSigner } from "@ethin/contract/signer";
import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Effectable from "effect/Effectable";
import * as Layer from "effect/Layer";
import * as Redacted from "effect/Redacted";
import { type RequestError, SignerError } from "../errors/classes.js";
import { describe } from "../errors/convert.js";
import type { ProviderService } from "../provider/Provider.js";
import { completeService, toService } from "./signerAdapters.js";

/** The option that every effect that sends has. */
export interface PaymentKey {
  /**
   * Your name for this payment, such as an invoice's number. In one process, an account pays once
   * for each key on each chain, and every run with the key gives that hash. None by default.
   */
  readonly key?: string | undefined;
}

/** A transaction before it is filled in and signed. */
export interface TransactionRequest extends Omit<Core.TransactionRequest, "to">, PaymentKey {
  /** The recipient, or `null` to deploy `data`. */
  readonly to: Core.AddressLike | null;
}

/** What a signer's methods give. */
export type SignerEffect<Value> = Effect.Effect<Value, SignerError | RequestError, ProviderService>;

/** The methods of a signer. One of your own may leave out the two that sign messages. */
export interface SignerMethods {
  /** The address of the account. */
  getAddress(): SignerEffect<Address>;
  /** Fills in, signs and sends a transaction, and gives its hash. */
  sendTransaction(transaction: TransactionRequest): SignerEffect<Hash>;
  /** Signs under EIP-191. As in a wallet, hex stands for its bytes, and any other string is text. */
  signMessage?(message: Uint8Array | string): SignerEffect<Hex>;
  /** Signs under EIP-712. */
  signTypedData?(typedData: Core.TypedData): SignerEffect<Hex>;
}

/** An account that can send transactions. It holds no provider, so one signer serves every chain. */
export class SignerService extends /* @__PURE__ */ Context.Service<SignerService, SignerMethods>()(
  "ethin/SignerService",
) {}

function toLayer(make: () => Core.Signer): Layer.Layer<SignerService, SignerError> {
  // One signer for every build of the layer, since it is what keeps nonces in order.
  let made: Core.Signer | undefined;
  const signer = Effect.try({
    try: () => (made ??= make()),
    catch: (cause) => new SignerError(describe(cause)),
  });
  return Layer.effect(SignerService, Effect.map(signer, toService));
}

function toAccountLayer(account?: Core.AddressLike | Core.Signer) {
  return toLayer(() =>
    "sendTransaction" in Object(account)
      ? (account as Core.Signer)
      : Core.providerSigner(account as Core.AddressLike | undefined),
  );
}

/** The type of `Signer`: a function that makes a layer, and an effect that gives the signer. */
export interface Signer extends Effect.Effect<Required<SignerMethods>, never, SignerService> {
  /** Makes the layer of an account that the provider holds, or of a signer of `ethin/contract`. */
  (account?: Core.AddressLike | Core.Signer): Layer.Layer<SignerService, SignerError>;
}

/**
 * `Signer(account)` makes a signer's layer, and `yield* Signer` gives the signer that was provided.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { Signer } from "ethin/effect";
 *
 * const address = Effect.gen(function* () {
 *   const signer = yield* Signer;
 *   return yield* signer.getAddress();
 * }).pipe(Effect.provide(Signer()));
 * ```
 * @param account An address, or any signer of `ethin/contract`. By default, the provider's first
 * account.
 * @returns A layer of `SignerService`. It fails with `SignerError` if the address is not valid.
 */
export const Signer: Signer = /* @__PURE__ */ (() =>
  Object.assign(
    (account?: Core.AddressLike | Core.Signer) => toAccountLayer(account),
    Effectable.Prototype<Effect.Effect<Required<SignerMethods>, never, SignerService>>({
      label: "Signer",
      evaluate: () => Effect.map(SignerService, completeService),
    }),
  ))();

/**
 * Makes the layer of a private key. Make one for each key and share it: it keeps nonces in order.
 *
 * @example
 * ```ts
 * import { Redacted } from "effect";
 * import { LocalSigner } from "ethin/effect";
 *
 * declare const privateKey: string;
 * const Account = LocalSigner(Redacted.make(privateKey));
 * ```
 * @param privateKey 32 bytes or their hex, redacted or not.
 * @param options How signed transactions are stored, and those that an earlier run has stored.
 * `onSigned` may return an effect, which runs with the services of the fiber that sends.
 * @returns A layer of `SignerService`. It fails with `SignerError` if the key is not valid.
 */
export function LocalSigner(
  privateKey: string | Uint8Array | Redacted.Redacted<string | Uint8Array>,
  options?: LocalSignerOptions,
): Layer.Layer<SignerService, SignerError> {
  return toLayer(() =>
    localSigner(Redacted.isRedacted(privateKey) ? Redacted.value(privateKey) : privateKey, options),
  );
}
