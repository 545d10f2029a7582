import type { Abi, AbiOf, AbiSource } from "@ethin/abi";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { AddressLike } from "@ethin/query/call";
import { Contract, type ContractOptions } from "./Contract.js";

/** Where a contract is, and its ABI. */
export interface ContractDefinition {
  readonly address: AddressLike;
  readonly abi: AbiSource;
}

/** Contracts by name, bound to one provider. */
export interface ContractRegistry<Definitions extends Record<string, ContractDefinition>> {
  readonly names: readonly (keyof Definitions & string)[];
  has(name: string): name is keyof Definitions & string;
  /** The contract, which errors then call by this name. */
  get<Name extends keyof Definitions & string>(
    name: Name,
  ): Contract<AbiOf<Definitions[Name]["abi"]>>;
}

/** A registry has no contract of that name. */
export class ContractNotFoundError extends Error {
  override name = "ContractNotFoundError";

  constructor(
    readonly contractName: string,
    readonly names: readonly string[],
  ) {
    super(`There is no contract named "${contractName}". The registry has: ${names.join(", ")}.`);
  }
}

/**
 * Binds named contracts to a provider. Every address and ABI is checked at once.
 *
 * @example
 * ```ts
 * import { createRegistry } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * const contracts = createRegistry(http("http://127.0.0.1:8545"), {
 *   dai: { address: "0x6B175474E89094C44Da98b954EedeAC495271d0F", abi: ["function symbol() view returns (string)"] },
 * });
 * await contracts.get("dai").read.symbol();
 * ```
 */
export function createRegistry<const Definitions extends Record<string, ContractDefinition>>(
  provider: Eip1193Provider,
  definitions: Definitions,
  { signer }: Pick<ContractOptions, "signer"> = {},
): ContractRegistry<Definitions> {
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
