import * as Abi from "@ethin/abi";
import { erc20Abi } from "@ethin/abi/Standards";
import { multicall } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { hasCode, map, query } from "@ethin/query";
import { coinOf, nameChain } from "../chain/names.js";
import { ChainError, InputError } from "../errors.js";
import { NATIVE } from "../input/cell.js";
import { type ChainReading, multicallOptions, queryOptions } from "../rows/reading.js";
import type { CommandContext } from "../terminal.js";
import { plural } from "../words.js";

/** `symbol` and `decimals` are optional in ERC-20. */
export interface TokenInfo {
  readonly address: Address.Address;
  /** The address with its checksum. */
  readonly name: string;
  readonly isNative: boolean;
  readonly symbol: string | undefined;
  readonly decimals: number | undefined;
}

/** MKR and other early tokens return their symbol like this. */
const earlyAbi = Abi.from(["function symbol() view returns (bytes32)"]);

const ZERO_IS_NO_TOKEN = `The zero address is no token. For the chain's own coin, write "native".`;

/** A symbol stands in every row of its token. */
const MAX_SYMBOL_LENGTH = 100;

const shorten = (symbol: string | undefined) =>
  symbol && symbol.length > MAX_SYMBOL_LENGTH
    ? `${symbol.slice(0, MAX_SYMBOL_LENGTH).replace(/\p{Surrogate}$/u, "")}…`
    : symbol;

/** Asks the tokens for their symbols and decimals. Stops if none of them is on this chain. */
export async function describeTokens(
  { note, showProgress }: CommandContext,
  reading: ChainReading,
  addresses: readonly Address.Address[],
): Promise<TokenInfo[]> {
  showProgress(() => "Reading the tokens' details…");
  const { provider, chainId } = reading;
  const options = { ...multicallOptions(reading), deployless: reading.compress };
  const native = Address.from(NATIVE);
  const contracts = addresses.filter((address) => !Address.equals(address, native));
  const answers = await multicall(provider, {
    ...options,
    contracts: contracts.flatMap((address) =>
      (["symbol", "decimals"] as const).map((functionName) => ({
        address,
        abi: erc20Abi,
        functionName,
      })),
    ),
  });
  const zero = contracts.findIndex(Address.isZero);
  if (zero >= 0 && answers[2 * zero]?.error) {
    if (addresses.length === 1) throw new InputError(ZERO_IS_NO_TOKEN);
    note(ZERO_IS_NO_TOKEN);
  }
  if (contracts.length === addresses.length && answers.every(({ error }) => error)) {
    await checkForCode(reading, contracts);
  }
  const answersOf = new Map(
    contracts.map((address, i) => [address, answers.slice(2 * i, 2 * i + 2)]),
  );

  const unnamed = contracts.filter(
    (address) => answersOf.get(address)?.[0]?.error?.cause instanceof Abi.AbiDecodingError,
  );
  const words = await multicall(provider, {
    ...options,
    contracts: unnamed.map((address) => ({ address, abi: earlyAbi, functionName: "symbol" })),
  });
  const early = new Map(unnamed.map((address, i) => [address, words[i]?.result]));

  return addresses.map((address) => {
    const name = Address.toChecksummed(address);
    const [symbol, decimals] = answersOf.get(address) ?? [];
    if (!symbol) return { address, name, isNative: true, symbol: coinOf(chainId), decimals: 18 };
    const word = early.get(address);
    return {
      address,
      name,
      isNative: false,
      symbol: shorten(
        word ? Abi.decodeStringOrBytes32(word) : (symbol.result as string | undefined),
      ),
      decimals: decimals?.result as number | undefined,
    };
  });
}

async function checkForCode(reading: ChainReading, contracts: readonly Address.Address[]) {
  const { provider, chainId, block } = reading;
  const found = await query(
    provider,
    map(contracts, (address) => hasCode(address)),
    queryOptions(reading),
  );
  if (found.includes(true)) return;
  const subject =
    contracts.length === 1
      ? `The token ${Address.toChecksummed(contracts[0] as Address.Address)} has no code`
      : `None of the ${plural(contracts.length, "token")} has code`;
  throw new ChainError(
    `${subject} on chain ${nameChain(chainId)} at block ${block.number}. Is --rpc on the right chain?`,
  );
}
