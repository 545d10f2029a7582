import type { Abi, AbiOf, AbiSource } from "@ethin/abi";
import type { AddressLike } from "@ethin/call";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import { EthinError } from "@ethin/primitives/Errors";
import { Contract, type ContractOptions } from "./Contract.js";

/** Where a contract is, and its ABI. */
export interface ContractDefinition {
  /** The contract's address, as bytes or hex. */
  readonly address: AddressLike;
  /** The ABI, in any form that `Abi.from` reads. */
  readonly abi: AbiSource;
}

/** Contracts by name, bound to one provider. */
export interface ContractRegistry<Definitions extends Record<string, ContractDefinition>> {
  /** The names of the contracts. */
  readonly names: readonly (keyof Definitions & string)[];
  /** Tells whether there is a contract of this name. */
  has(name: string): name is keyof Definitions & string;
  /** Gives the contract of this name, or throws a `ContractNotFoundError`. */
  get<Name extends keyof Definitions & string>(
    name: Name,
  ): Contract<AbiOf<Definitions[Name]["abi"]>>;
}

/** A registry has no contract of that name. */
export class ContractNotFoundError extends EthinError {
  override name = "ContractNotFoundError";

  constructor(
    readonly contractName: string,
    readonly names: readonly string[],
  ) {
    super(`There is no contract named "${contractName}". The registry has: ${names.join(", ")}.`);
  }
}

/**
 * Binds several contracts to a provider, under names that errors then use.
 *
 * @example
 * ```ts
 * import { erc20Abi } from "ethin/Abi/Standards";
 * import { createRegistry } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const address = "0x6B175474E89094C44Da98b954EedeAC495271d0F";
 * const contracts = createRegistry(http("http://127.0.0.1:8545"), {
 *   dai: { address, abi: erc20Abi },
 * });
 * await contracts.get("dai").read.symbol();
 * ```
 * @param provider Any EIP-1193 provider, such as `http(url)` or a wallet.
 * @param definitions The address and ABI of each contract, by name.
 * @param options The `signer` that all of them write with. None by default.
 * @returns A registry with `get(name)`, `has(name)` and `names`.
 * @throws `InvalidAddressError` or `AbiDefinitionError` at once, if any address or ABI is
 * malformed.
 */
export function createRegistry<const Definitions extends Record<string, ContractDefinition>>(
  provider: Eip1193Provider,
  definitions: Definitions,
  options: Pick<ContractOptions, "signer"> = {},
): ContractRegistry<Definitions> {
  const { signer } = options;
  const contracts = new Map<string, unknown>();
  for (const [name, { address, abi }] of Object.entries(definitions)) {
    contracts.set(name, Contract(provider, address, abi as Abi, { signer, name }));
  }
  const names = [...contracts.keys()];
  return {
    names,
    has: (name): name is keyof Definitions & string => contracts.has(name),
    get(name) {
      if (!contracts.has(name)) throw new ContractNotFoundError(name, names);
      return contracts.get(name) as never;
    },
  };
}
