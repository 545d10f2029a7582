import * as Core from "@ethin/contract";
import type { Quantity } from "@ethin/jsonrpc";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import { ContractNotVerifiedError, ExplorerError, type RequestError } from "../errors/classes.js";
import { describe } from "../errors/convert.js";
import { ProviderService } from "../provider/Provider.js";
import { getChainId } from "../provider/state.js";
import { type Contract, prepare } from "./Contract.js";

/** Options of `ExplorerContracts.layer`. */
export interface ExplorerContractsOptions {
  /** The explorers to ask, in order. Sourcify by default. */
  readonly explorers?: Core.Explorer | readonly Core.Explorer[] | undefined;
  /** The chain to ask about. The provider's chain by default. */
  readonly chainId?: Quantity | undefined;
}

function toLookupError(thrown: unknown) {
  if (!(thrown instanceof Core.ContractNotVerifiedError))
    return new ExplorerError(describe(thrown));
  const { address, chainId } = thrown;
  return new ContractNotVerifiedError({ ...describe(thrown), address, chainId });
}

const getContract = /* @__PURE__ */ Effect.fnUntraced(function* (
  address: Core.AddressLike,
  explorers: Core.Explorer | readonly Core.Explorer[],
  chain: Quantity | undefined,
) {
  const provider = yield* ProviderService;
  const chainId = chain ?? (yield* getChainId());
  return yield* Effect.tryPromise({
    async try(signal) {
      const { abi, name } = await Core.lookupAbi(explorers, { chainId, address, signal });
      return prepare(address, abi, name)(provider);
    },
    catch: toLookupError,
  });
});

/**
 * The service that binds a contract from its address alone, with the ABI that a block explorer
 * has.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { ExplorerContracts } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const dai = ExplorerContracts.use((all) => all.getContract(address));
 * const program = Effect.provide(dai, ExplorerContracts.layer());
 * ```
 */
export class ExplorerContracts extends /* @__PURE__ */ Context.Service<
  ExplorerContracts,
  {
    /** Looks up the ABI, with those behind a proxy, and binds the contract. Nothing is cached. */
    getContract(
      address: Core.AddressLike,
    ): Effect.Effect<Contract, ContractNotVerifiedError | ExplorerError | RequestError>;
  }
>()("ethin/ExplorerContracts") {
  /**
   * Makes the layer of this service.
   *
   * @example
   * ```ts
   * import { etherscan, sourcify } from "ethin/contract";
   * import { ExplorerContracts } from "ethin/effect";
   *
   * const Explorers = ExplorerContracts.layer({
   *   explorers: [sourcify(), etherscan({ apiKey: "…" })],
   * });
   * ```
   * @param options Which explorers to ask, and about which chain.
   * @returns A layer that needs `ProviderService`.
   */
  static layer(
    options: ExplorerContractsOptions = {},
  ): Layer.Layer<ExplorerContracts, never, ProviderService> {
    // One explorer serves all look-ups, so that they share its back-off.
    const { explorers = Core.sourcify(), chainId } = options;
    const service = ProviderService.useSync((provider) => ({
      getContract: (address: Core.AddressLike) =>
        Effect.provideService(getContract(address, explorers, chainId), ProviderService, provider),
    }));
    // Fresh, so that each build binds to the provider that it is given.
    return Layer.fresh(Layer.effect(ExplorerContracts, service));
  }
}
