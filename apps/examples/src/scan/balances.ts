import * as Abi from "ethin/Abi";
import type { Address } from "ethin/Address";
import { type MulticallOptions, multicall, multicallStream } from "ethin/contract";
import type { Eip1193Provider } from "ethin/jsonrpc";

const erc20 = Abi.from([
  "function balanceOf(address holder) view returns (uint256)",
  "function decimals() view returns (uint8)",
  "function symbol() view returns (string)",
]);

/** MKR and other early tokens return their symbol like this. */
const earlyErc20 = Abi.from(["function symbol() view returns (bytes32)"]);

/** `symbol` and `decimals` are optional in ERC-20. */
export interface Token {
  readonly address: Address;
  readonly symbol?: string | undefined;
  readonly decimals?: number | undefined;
}

export interface Balance {
  readonly token: Token;
  readonly holder: Address;
  readonly balance: bigint | undefined;
  readonly error: Error | undefined;
}

type Options = MulticallOptions<true>;

export async function describeTokens(
  provider: Eip1193Provider,
  addresses: readonly Address[],
  options: Options,
): Promise<Token[]> {
  const [symbols, decimals] = await Promise.all([
    multicall(provider, {
      ...options,
      contracts: addresses.map((address) => ({ address, abi: erc20, functionName: "symbol" })),
    }),
    multicall(provider, {
      ...options,
      contracts: addresses.map((address) => ({ address, abi: erc20, functionName: "decimals" })),
    }),
  ]);
  const unnamed = addresses.filter(
    (_, i) => symbols[i]?.error?.cause instanceof Abi.AbiDecodingError,
  );
  const words = await multicall(provider, {
    ...options,
    contracts: unnamed.map((address) => ({ address, abi: earlyErc20, functionName: "symbol" })),
  });
  const early = new Map(unnamed.map((address, i) => [address, words[i]?.result]));
  return addresses.map((address, i) => {
    const word = early.get(address);
    const symbol = word ? Abi.decodeStringOrBytes32(word) : symbols[i]?.result;
    return { address, symbol, decimals: decimals[i]?.result };
  });
}

// #region stream
/** Every holder's balance of every token, token by token, in bounded memory. */
export async function* readBalances(
  provider: Eip1193Provider,
  tokens: readonly Token[],
  holders: readonly Address[],
  options: Options,
): AsyncGenerator<Balance> {
  function* calls() {
    for (const { address } of tokens) {
      for (const holder of holders) {
        yield { address, abi: erc20, functionName: "balanceOf", args: [holder] } as const;
      }
    }
  }
  let row = 0;
  for await (const { result, error } of multicallStream(provider, {
    ...options,
    contracts: calls(),
  })) {
    const token = tokens[Math.floor(row / holders.length)] as Token;
    const holder = holders[row++ % holders.length] as Address;
    yield { token, holder, balance: result, error };
  }
}
// #endregion stream
