import { type Abi, type AbiItem, format } from "@ethin/abi";
import { getSignature } from "@ethin/abi/Function";
import type { Abortable, AddressLike } from "@ethin/call";
import type { Quantity } from "@ethin/jsonrpc";
import { encodeQuantity } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { InvalidOptionError } from "@ethin/utils";
import {
  ContractNotVerifiedError,
  type Explorer,
  ExplorerError,
  type VerifiedContract,
} from "./Explorer.js";
import { findContract } from "./findContract.js";

/** The contract to look up. */
export interface AbiQuery extends Abortable {
  /** The chain that the contract is on. */
  readonly chainId: Quantity;
  /** The contract, or a proxy in front of it. */
  readonly address: AddressLike;
}

/** More facets than any diamond has. It bounds the work that one reply can cause. */
const MAX_CONTRACTS = 256;

/**
 * The ABI of a verified contract, from the first explorer that has it. For a proxy it is joined with
 * the ABIs of its implementations, whose addresses the result lists. For a contract that has a
 * fallback function, the explorers are asked until one knows it as a proxy.
 *
 * @example
 * ```ts
 * import { etherscan, lookupAbi, sourcify } from "ethin/contract";
 *
 * declare const apiKey: string;
 * const { abi } = await lookupAbi([sourcify(), etherscan({ apiKey })], {
 *   chainId: 1,
 *   address: "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48",
 * });
 * ```
 *
 * @param explorers - One explorer, or several in the order in which to ask them.
 * @param query - The chain and the address of the contract.
 * @returns The ABI, the contract's name, and the addresses of its implementations.
 * @throws `ContractNotVerifiedError` if no explorer has the contract or one of its implementations,
 * and `ExplorerError` if an explorer that might have had it failed.
 */
export async function lookupAbi(
  explorers: Explorer | readonly Explorer[],
  query: AbiQuery,
): Promise<VerifiedContract> {
  const { signal } = query;
  const list = [explorers].flat();
  if (list.length === 0) throw new InvalidOptionError("explorers", "none", "at least one explorer");
  const chainId = BigInt(encodeQuantity(query.chainId));
  const root = Address.toChecksummed(Address.from(query.address));

  // A set visits what is added while it is iterated, and a loop of proxies only once.
  const addresses = new Set([root]);
  const contracts: VerifiedContract[] = [];
  for (const hex of addresses) {
    const contract = await findContract(list, chainId, Address.from(hex), signal);
    if (!contract) {
      const names = list.map(({ name }) => name);
      throw new ContractNotVerifiedError(hex, chainId, names, hex === root ? undefined : root);
    }
    contracts.push(contract);
    for (const next of contract.implementations) addresses.add(Address.toChecksummed(next));
    if (addresses.size > MAX_CONTRACTS) {
      throw new ExplorerError(root, `it delegates to more than ${MAX_CONTRACTS} contracts.`);
    }
  }
  return {
    abi: joinAbis(contracts.map(({ abi }) => abi)),
    name: contracts[0]?.name,
    implementations: printAsHex([...addresses].slice(1).map(Address.from)),
  };
}

/** The proxy comes first and wins, as its own functions do on chain. */
function joinAbis(abis: readonly Abi[]): Abi {
  const items = new Map<string, AbiItem>();
  for (const item of abis.flat()) {
    const key =
      item.type === "function"
        ? getSignature(item)
        : "name" in item
          ? format([item]).join()
          : item.type;
    if (!items.has(key)) items.set(key, item);
  }
  return [...items.values()];
}
