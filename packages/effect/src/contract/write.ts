import type { AbiLike } from "@ethin/abi";
import * as Core from "@ethin/contract";
import type { Hash } from "@ethin/primitives/Hash";
import type * as Effect from "effect/Effect";
import { type RequestError, SignerError } from "../errors/classes.js";
import { describe } from "../errors/convert.js";
import { bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import { continuing } from "../sends/runs.js";
import { toWriteError, type WriteError } from "./failures.js";
import { type PaymentKey, SignerService, type TransactionRequest } from "./Signer.js";
import { completeService, toCoreSigner, toSignerFailure } from "./signerAdapters.js";

export * from "./messages.js";

/** A call of a function that writes. The signal is the fiber's and the signer a service. */
export type WriteRequest = Core.ContractCall &
  Omit<Core.WriteOptions, "signal" | "signer"> &
  PaymentKey;

/** What a write would return, and the `request` that `writeContract` takes to make it. */
export type Simulation<Result = unknown> = Core.Simulation<Result, WriteRequest>;

/**
 * Fills in, signs and sends a transaction. If the effect is run again after an interrupt or an
 * uncertain end, it continues that transaction. Where it cannot tell a repeat from an equal payment,
 * it fails and sends nothing. A `key` settles that.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { sendTransaction, waitForTransactionReceipt } from "ethin/effect";
 *
 * const paid = sendTransaction({
 *   to: "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
 *   value: 1n,
 * }).pipe(Effect.flatMap((hash) => waitForTransactionReceipt(hash)));
 * ```
 * @param transaction The recipient, what to send, and any fields that the signer is not to choose.
 * @returns An effect that gives the hash. If it fails with a `SignerError` that has a `hash`, or with
 * a wallet's `TransportError`, the transaction may have been sent.
 */
export function sendTransaction(
  transaction: TransactionRequest,
): Effect.Effect<Hash, SignerError | RequestError, SignerService | ProviderService> {
  return continuing(() =>
    SignerService.use((signer) => completeService(signer).sendTransaction(transaction)),
  );
}

/**
 * Sends a transaction that calls a contract, such as the `request` of a simulation.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { writeContract } from "ethin/effect";
 *
 * const sent = writeContract({
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   functionName: "transfer",
 *   args: ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045", 1n],
 * });
 * ```
 * @param call The contract, the function and its arguments, and the options of the write.
 * @returns An effect that gives the hash. It fails with `ContractWriteError` if the write would
 * revert or is refused, and otherwise as `sendTransaction` does.
 */
export function writeContract<const Call extends WriteRequest>(
  call: Core.ValidCall<Call, "nonpayable" | "payable">,
): Effect.Effect<Hash, WriteError, SignerService | ProviderService>;
export function writeContract(call: WriteRequest) {
  return continuing(() =>
    SignerService.use((signer) =>
      bridged(
        (bridge) =>
          Core.writeContract(bridge.provider, {
            ...call,
            signer: toCoreSigner(signer, bridge, call.key),
          }),
        toWriteError,
      ),
    ),
  );
}

/**
 * Sends the transaction that creates a contract. Its receipt has the new `contractAddress`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { deployContract } from "ethin/effect";
 *
 * declare const bytecode: `0x${string}`;
 * const abi = Abi.from(["constructor(string symbol)"]);
 * const sent = deployContract({ abi, bytecode, args: ["TKN"] });
 * ```
 * @param deployment The ABI, the creation code, the arguments, and the options of any write.
 * @returns An effect that gives the hash. It fails as `sendTransaction` does. Arguments that do not
 * fit, and a constructor that would revert, are a `SignerError` whose `cause` has the details.
 */
export function deployContract<const A extends AbiLike>(
  deployment: Core.Deployment<A> & Omit<Core.WriteOptions, "signal" | "signer"> & PaymentKey,
): Effect.Effect<Hash, SignerError | RequestError, SignerService | ProviderService>;
export function deployContract(deployment: Core.Deployment & PaymentKey) {
  return continuing(() =>
    SignerService.use((service) =>
      bridged(
        (bridge) =>
          Core.deployContract(bridge.provider, {
            ...deployment,
            signer: toCoreSigner(service, bridge, deployment.key),
          }),
        (thrown, failure) =>
          thrown instanceof Core.DeploymentRevertedError
            ? new SignerError(describe(thrown))
            : toSignerFailure(thrown, failure),
      ),
    ),
  );
}
