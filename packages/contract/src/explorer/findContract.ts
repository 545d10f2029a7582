import * as Address from "@ethin/primitives/Address";
import { type Explorer, ExplorerError, type VerifiedContract } from "./Explorer.js";

const PROXY_WORDS = /proxy|upgrade|implementation|beacon|diamond/i;

/** Explorers can name the zero address, or the contract itself, where there is no implementation. */
export const isImplementationOf = (proxy: Address.Address, named: Address.Address) =>
  !Address.isZero(named) && !Address.equals(named, proxy);

/**
 * What the explorers know of one address. One may have its ABI and another its implementations, so
 * they are asked in order until neither can be missing.
 */
export async function findContract(
  explorers: readonly Explorer[],
  chainId: bigint,
  address: Address.Address,
  signal: AbortSignal | undefined,
): Promise<VerifiedContract | undefined> {
  let known: VerifiedContract | undefined;
  let failure: ExplorerError | undefined;
  for (const explorer of explorers) {
    try {
      const found = await explorer.getContract(chainId, address, { signal });
      if (!found) continue;
      const { abi, name } = known?.abi.length ? known : found;
      const implementations = known?.implementations.length
        ? known.implementations
        : found.implementations.filter((each) => isImplementationOf(address, each));
      known = { abi, name, implementations };
      // Only a contract with a fallback function can pass calls on.
      const mayDelegate = abi.some(({ type }) => type === "fallback");
      if (abi.length && (implementations.length || !mayDelegate)) return known;
    } catch (error) {
      if (!(error instanceof ExplorerError)) throw error;
      failure ??= error;
    }
  }
  // An explorer that failed might have had the ABI, or the implementation.
  if (failure && (!known || looksLikeUnresolvedProxy(known))) throw failure;
  return known;
}

/** Many contracts that are no proxies have a fallback function, as WETH does. */
function looksLikeUnresolvedProxy({ abi, name, implementations }: VerifiedContract): boolean {
  if (implementations.length) return false;
  const names = [name, ...abi.map((item) => ("name" in item ? item.name : ""))];
  return !abi.some(({ type }) => type === "function") || PROXY_WORDS.test(names.join());
}
