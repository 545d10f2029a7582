// Between the signers of `@ethin/contract` and the signer service, in both directions.
import * as Core from "@ethin/contract";
import * as Rpc from "@ethin/jsonrpc";
import * as Bytes from "@ethin/primitives/Bytes";
import { checkRecipient, refuseForeignOptions } from "@ethin/wallet/internal/writes";
import * as Effect from "effect/Effect";
import { type RequestError, SignerError } from "../errors/classes.js";
import { describe, isRequestError, toRequestError } from "../errors/convert.js";
import { type Bridge, bridged } from "../provider/bridge.js";
import { continuing } from "../sends/runs.js";
import { sendOnce } from "../sends/sendOnce.js";
import type { SignerMethods } from "./Signer.js";

export function toSignerFailure(thrown: unknown, failure: unknown): SignerError | RequestError {
  // Not a `TransportError`, which invites a retry that would pay twice.
  if (thrown instanceof Core.UncertainSendError) {
    return new SignerError({ ...describe(thrown), hash: thrown.hash, nonce: thrown.nonce });
  }
  if (thrown instanceof Core.StuckNonceError || thrown instanceof Core.NonceGapError) {
    return new SignerError({ ...describe(thrown), nonce: thrown.nonce });
  }
  if (thrown instanceof SignerError) return thrown;
  if (failure instanceof SignerError) return failure;
  if (!isRequestError(failure)) {
    // The request that failed was made by an earlier run of the send.
    if (thrown instanceof Rpc.RpcError) return toRequestError(thrown, "eth_sendTransaction");
    return new SignerError(describe(thrown));
  }
  // A wallet's send that is in doubt must not look like a refusal.
  const isInDoubt = thrown instanceof Rpc.TransportError && failure._tag !== "TransportError";
  return isInDoubt ? toRequestError(thrown, failure.method) : failure;
}

export function toService(signer: Core.Signer): Required<SignerMethods> {
  const perform = <Value>(work: (bridge: Bridge) => Promise<Value>) =>
    bridged(work, toSignerFailure);
  return {
    getAddress: () => perform(({ provider, signal }) => signer.getAddress(provider, { signal })),
    sendTransaction: (transaction) =>
      continuing((run) =>
        perform((bridge) => {
          const { key } = transaction;
          const once: Core.Signer = {
            getAddress: (provider, options) => signer.getAddress(provider, options),
            sendTransaction: (_, checked) => sendOnce({ signer, key, bridge, run }, checked),
          };
          const options = { ...transaction, signer: once, signal: bridge.signal };
          return Core.sendTransaction(bridge.provider, options);
        }),
      ),
    signMessage: (given) =>
      perform(({ provider, signal }) => {
        const message = Bytes.isValid(given) ? Bytes.from(given) : given;
        return Core.signMessage(provider, { message, signer, signal });
      }),
    signTypedData: (typedData) =>
      perform(({ provider, signal }) =>
        Core.signTypedData(provider, { ...typedData, signer, signal }),
      ),
  };
}

/** Gives a user's own service the methods that it lacks, as ones that fail. */
export function completeService(service: SignerMethods): Required<SignerMethods> {
  const lacks = (method: string) =>
    Effect.fail(new SignerError({ message: `This signer has no ${method} method.` }));
  return {
    getAddress: () => service.getAddress(),
    sendTransaction: (transaction) =>
      continuing(() =>
        Effect.try({
          try: () => {
            refuseForeignOptions(transaction);
            checkRecipient(transaction);
          },
          catch: (cause) => new SignerError(describe(cause)),
        }).pipe(Effect.flatMap(() => service.sendTransaction(transaction))),
      ),
    signMessage: (message) => service.signMessage?.(message) ?? lacks("signMessage"),
    signTypedData: (typedData) => service.signTypedData?.(typedData) ?? lacks("signTypedData"),
  };
}

export function toCoreSigner(service: SignerMethods, { run }: Bridge, key?: string): Core.Signer {
  const signer = completeService(service);
  return {
    getAddress: () => run(signer.getAddress()),
    sendTransaction: (_, transaction) => run(signer.sendTransaction({ ...transaction, key })),
    signMessage: (_, bytes) => run(signer.signMessage(bytes)),
  };
}
