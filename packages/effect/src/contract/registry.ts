import type { AbiOf } from "@ethin/abi";
import * as Core from "@ethin/contract";
import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import { ContractNotFoundError } from "../errors/classes.js";
import { checked, describe } from "../errors/convert.js";
import { ProviderService } from "../provider/Provider.js";
import { type Contract, prepare } from "./Contract.js";

/** Contracts by name. For their ABIs' types, use the `get` of the `ContractRegistry` layer. */
export class ContractRegistryService extends /* @__PURE__ */ Context.Service<
  ContractRegistryService,
  {
    /** The names of the contracts. */
    readonly names: readonly string[];
    /** Tells whether there is a contract of this name. */
    has(name: string): boolean;
    /** Gives the contract of this name, without the types of its ABI. */
    get(name: string): Effect.Effect<Contract, ContractNotFoundError>;
  }
>()("ethin/ContractRegistryService") {}

/** A layer of named contracts, which also knows their types. */
export interface ContractRegistry<Definitions extends Record<string, Core.ContractDefinition>>
  extends Layer.Layer<ContractRegistryService, never, ProviderService> {
  /** The contract of that name in whichever registry is provided, typed by this one's ABI. */
  get<Name extends keyof Definitions & string>(
    name: Name,
  ): Effect.Effect<
    Contract<AbiOf<Definitions[Name]["abi"]>>,
    ContractNotFoundError,
    ContractRegistryService
  >;
}

/**
 * Makes a layer of contracts, under names that errors then use.
 *
 * @example
 * ```ts
 * import { Effect } from "effect";
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { ContractRegistry } from "ethin/effect";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const Contracts = ContractRegistry({ dai: { address, abi: erc20Abi } });
 * const symbol = Contracts.get("dai").pipe(
 *   Effect.flatMap((dai) => dai.read.symbol()),
 *   Effect.provide(Contracts),
 * );
 * ```
 * @param definitions The address and ABI of each contract, by name.
 * @returns A layer that provides `ContractRegistryService`. Its own `get(name)` is typed by the
 * ABIs.
 * @throws `InvalidOptionError` at once, for a bad address or ABI.
 */
export function ContractRegistry<const Definitions extends Record<string, Core.ContractDefinition>>(
  definitions: Definitions,
): ContractRegistry<Definitions> {
  const binders = Object.entries(definitions).map(
    ([name, entry]) =>
      [name, checked(() => prepare(entry.address, entry.abi, name), `${name}: `)] as const,
  );
  const service = ProviderService.useSync((provider): ContractRegistryService["Service"] => {
    const contracts = new Map(binders.map(([name, bind]) => [name, bind(provider)]));
    const names = [...contracts.keys()];
    return {
      names,
      has: (name) => contracts.has(name),
      get(contractName) {
        const contract = contracts.get(contractName);
        if (contract) return Effect.succeed(contract);
        const cause = new Core.ContractNotFoundError(contractName, names);
        return Effect.fail(new ContractNotFoundError({ ...describe(cause), contractName }));
      },
    };
  });
  // Fresh, so that each build binds to the provider that it is given.
  return Object.assign(Layer.fresh(Layer.effect(ContractRegistryService, service)), {
    get: (name: string) => ContractRegistryService.use((registry) => registry.get(name)) as never,
  });
}
