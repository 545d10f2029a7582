import { createMulticallCompressor, type MulticallCompressor } from "@ethin/compress";
import * as Core from "@ethin/contract";
import * as Effect from "effect/Effect";
import * as Result from "effect/Result";
import type { ContractCallError, RequestError } from "../errors/classes.js";
import { toRequestError } from "../errors/convert.js";
import { ProviderService } from "../provider/Provider.js";
import { type Bridge, bridged } from "./bridge.js";
import { toCallError } from "./failures.js";

/** What a multicall gives for one call. */
export type MulticallEntry<Call, AllowFailure> = AllowFailure extends false
  ? Core.CallResult<Call>
  : Result.Result<Core.CallResult<Call>, ContractCallError>;

type Run = Core.MulticallOptions & { readonly contracts: readonly Core.ContractCall[] };

/** Each run has a provider object of its own, so what a node cannot decompress is kept by service. */
const compressors = /* @__PURE__ */ new WeakMap<object, MulticallCompressor>();

function runOn(service: object, { provider, signal }: Bridge, run: Run) {
  const { compress = true } = run;
  const own = compressors.get(service) ?? createMulticallCompressor();
  compressors.set(service, own);
  return Core.multicall(provider, { ...run, signal, compress: compress === true ? own : compress });
}

const toResult = ({ result, error }: Core.MulticallResult) =>
  error ? Result.fail(toCallError(error)) : Result.succeed(result);

/**
 * Reads many calls in a few compressed `eth_call`s, all at one block, and gives a `Result` for each.
 * With `allowFailure: false` it gives bare values, and fails with the first call that does.
 *
 * @example
 * ```ts
 * import { Effect, Result } from "effect";
 * import * as Abi from "ethin/Abi";
 * import { multicall } from "ethin/effect";
 *
 * const abi = Abi.from(["function decimals() view returns (uint8)"]);
 * const decimals = multicall({
 *   contracts: [{ address: "0x6B175474E89094C44Da98b954EedeAC495271d0F", abi, functionName: "decimals" }],
 * }).pipe(Effect.map(([first]) => Result.getOrElse(first, () => 18)));
 * ```
 */
export function multicall<
  const Calls extends readonly Core.ContractCall[],
  AllowFailure extends boolean = true,
>(
  options: Omit<Core.MulticallOptions<AllowFailure>, "signal"> & {
    readonly contracts: Calls &
      NoInfer<{ readonly [I in keyof Calls]: Calls[I] & Core.CheckedCall<Calls[I]> }>;
  },
): Effect.Effect<
  { -readonly [I in keyof Calls]: MulticallEntry<Calls[I], AllowFailure> },
  RequestError | (AllowFailure extends false ? ContractCallError : never),
  ProviderService
>;
export function multicall(run: Run): Effect.Effect<unknown, unknown, ProviderService> {
  const entries = ProviderService.use((service) =>
    bridged(
      (bridge) => runOn(service, bridge, run),
      (thrown, failure) =>
        thrown instanceof Core.ContractCallError
          ? toCallError(thrown)
          : toRequestError(failure ?? thrown, "eth_call"),
    ),
  );
  return Effect.map(entries, (all) =>
    run.allowFailure === false ? all : (all as Core.MulticallResult[]).map(toResult),
  );
}
