import type { AnyOutput } from "@ethin/abi";
import * as Core from "@ethin/contract";
import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import type { SignerError } from "../errors/classes.js";
import { type Bridge, bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import { type ReadError, toReadError, toSimulateError } from "./failures.js";
import { SignerService } from "./Signer.js";
import { toCoreSigner } from "./signerAdapters.js";
import type { Simulation } from "./write.js";

type Reading = "view" | "pure";
type Writing = "nonpayable" | "payable";
type ReadRequest = Omit<Core.ReadCall<AnyOutput>, "signal">;
type SimulateRequest = Omit<Core.SimulateCall<AnyOutput>, "signal" | "signer">;

/**
 * Calls a view or pure function of a contract.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { readContract } from "ethin/effect";
 *
 * const supply = readContract({
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   functionName: "totalSupply",
 * });
 * ```
 * @param call As for `readContract` of `ethin/contract`, without `signal`.
 * @returns An effect that gives the function's output. It fails with a `ContractCallError`, or with a
 * request's error.
 */
export function readContract<const Call extends ReadRequest>(
  call: Core.ValidCall<Call, Reading>,
): Effect.Effect<Core.CallResult<Call, Reading>, ReadError, ProviderService>;
export function readContract(call: ReadRequest) {
  return bridged(
    ({ provider, signal }) => Core.readContract(provider, { ...call, signal }),
    toReadError,
  );
}

/**
 * Runs a write without sending it: as `from`, or else as the signer if there is one.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { simulateContract, writeContract } from "ethin/effect";
 *
 * const sent = simulateContract({
 *   address: "0x6B175474E89094C44Da98b954EedeAC495271d0F",
 *   abi: erc20Abi,
 *   functionName: "transfer",
 *   args: ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045", 1n],
 * }).pipe(Effect.flatMap(({ request }) => writeContract(request)));
 * ```
 * @param call As for `simulateContract` of `ethin/contract`, without `signal` and `signer`.
 * @returns An effect that gives the `result`, and the `request` for `writeContract`. It fails with a
 * `ContractCallError` if the write would revert, or with the error of a request or the signer.
 */
export function simulateContract<const Call extends SimulateRequest>(
  call: Core.ValidCall<Call, Writing>,
): Effect.Effect<
  Simulation<Core.CallResult<Call, Writing>>,
  ReadError | SignerError,
  ProviderService
>;
export function simulateContract(call: SimulateRequest) {
  async function simulate(bridge: Bridge, service?: SignerService["Service"]) {
    const signer = service && toCoreSigner(service, bridge);
    const { result, request } = await Core.simulateContract(bridge.provider, { ...call, signer });
    // That signer ends with the simulation.
    const { signer: _, ...rest } = request;
    return { result, request: rest };
  }
  return Effect.flatMap(Effect.serviceOption(SignerService), (service) =>
    bridged((bridge) => simulate(bridge, Option.getOrUndefined(service)), toSimulateError),
  );
}
