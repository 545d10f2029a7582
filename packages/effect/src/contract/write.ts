import * as Core from "@ethin/contract";
import type { Hash } from "@ethin/primitives/Hash";
import type * as Effect from "effect/Effect";
import type { ProviderService } from "../provider/Provider.js";
import { type Bridge, bridged } from "./bridge.js";
import { toWriteError, type WriteError } from "./failures.js";
import { SignerService } from "./Signer.js";

/** A call of a function that writes. The signal is the fiber's and the signer a service. */
export type WriteRequest = Core.ContractCall & Omit<Core.WriteOptions, "signal" | "signer">;

/** What a write would return, and the `request` that `writeContract` takes to make it. */
export type Simulation<Result = unknown> = Core.Simulation<Result, WriteRequest>;

export function toCoreSigner(signer: SignerService["Service"], { run }: Bridge): Core.Signer {
  return {
    getAddress: () => run(signer.getAddress()),
    sendTransaction: (_, transaction) => run(signer.sendTransaction(transaction)),
  };
}

/** Sends a write, such as the `request` of a simulation, and gives its hash. */
export function writeContract<const Call extends WriteRequest>(
  call: Call & Core.CheckedCall<Call, "nonpayable" | "payable">,
): Effect.Effect<Hash, WriteError, SignerService | ProviderService>;
export function writeContract(call: WriteRequest) {
  return SignerService.use((signer) =>
    bridged(
      (bridge) =>
        Core.writeContract(bridge.provider, { ...call, signer: toCoreSigner(signer, bridge) }),
      toWriteError,
    ),
  );
}
