import type { AnyOutput } from "@ethin/abi";
import * as Core from "@ethin/contract";
import * as Effect from "effect/Effect";
import type * as Result from "effect/Result";
import type { ContractCallError, RequestError } from "../errors/classes.js";
import { bridged } from "../provider/bridge.js";
import type { ProviderService } from "../provider/Provider.js";
import { toMulticallError, toResult } from "./multicallResults.js";

/** What a multicall gives for one call. */
export type MulticallEntry<Call, AllowFailure, O = "bytes"> = AllowFailure extends false
  ? Core.MulticallEntry<Call, false, O>
  : Result.Result<Core.MulticallEntry<Call, false, O>, ContractCallError>;

type AnyJob = Core.MulticallOptions<boolean, AnyOutput> & {
  readonly contracts: readonly Core.ContractCall[];
};

/**
 * Reads many calls in a few requests, all at one block.
 *
 * @example
 * ```ts
 * import { Effect, Result } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { multicall } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const decimals = multicall({
 *   contracts: [{ address, abi: erc20Abi, functionName: "decimals" }],
 * }).pipe(Effect.map(([first]) => Result.getOrElse(first, () => 18)));
 * ```
 * @param options The calls, as `contracts`, and how to run them.
 * @returns An effect that gives a `Result` for each call, and fails if the node cannot be read. With
 * `allowFailure: false` it gives bare values, and also fails with the first call that does.
 */
export function multicall<
  const Calls extends readonly Core.ContractCall[],
  AllowFailure extends boolean = true,
  O extends AnyOutput = "bytes",
>(
  options: Omit<Core.MulticallOptions<AllowFailure, O>, "signal"> & {
    /** The calls, each `{ address, abi, functionName, args }`. */
    readonly contracts: Core.ValidCalls<Calls>;
  },
): Effect.Effect<
  { -readonly [I in keyof Calls]: MulticallEntry<Calls[I], AllowFailure, NoInfer<O>> },
  RequestError | (AllowFailure extends false ? ContractCallError : never),
  ProviderService
>;
export function multicall(run: AnyJob): Effect.Effect<unknown, unknown, ProviderService> {
  const entries = bridged(
    ({ provider, signal }) => Core.multicall(provider, { ...run, signal }),
    toMulticallError,
  );
  return Effect.map(entries, (all) =>
    run.allowFailure === false ? all : (all as Core.MulticallResult[]).map(toResult),
  );
}
