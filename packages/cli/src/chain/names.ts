type KnownChain = readonly [name: string, coin: string, ...namesInLists: string[]];

/** The names and the coin of well-known chains. Any other chain works too, and goes by its id. */
const CHAINS: Record<number, KnownChain> = {
  1: ["Ethereum", "ETH", "eth", "mainnet"],
  10: ["OP Mainnet", "ETH", "optimism", "optimistic-ethereum"],
  56: ["BNB Smart Chain", "BNB", "bnb", "bsc", "binance-smart-chain"],
  100: ["Gnosis", "XDAI", "xdai"],
  130: ["Unichain", "ETH"],
  137: ["Polygon", "POL", "polygon-pos", "matic"],
  324: ["ZKsync Era", "ETH", "zksync"],
  5000: ["Mantle", "MNT"],
  8453: ["Base", "ETH"],
  31337: ["a local development chain", "ETH"],
  42161: ["Arbitrum One", "ETH", "arbitrum"],
  42220: ["Celo", "CELO"],
  43114: ["Avalanche", "AVAX", "avax", "avalanche-c"],
  59144: ["Linea", "ETH"],
  84532: ["Base Sepolia", "ETH"],
  534352: ["Scroll", "ETH"],
  560048: ["Hoodi", "ETH"],
  11155111: ["Sepolia", "ETH"],
};

/** `1 (Ethereum)`. */
export const nameChain = (id: number): string =>
  CHAINS[id] ? `${id} (${CHAINS[id][0]})` : `${id}`;

export const coinOf = (id: number): string => CHAINS[id]?.[1] ?? "native";

export const isKnownChain = (id: number | undefined): boolean => id !== undefined && id in CHAINS;

const fold = (name: string) => name.toLowerCase().replace(/[ _-]/g, "");

const IDS = new Map(
  Object.entries(CHAINS).flatMap(([id, [name, , ...others]]) =>
    [name, ...others].map((each) => [fold(each), Number(id)] as const),
  ),
);

/** The chain that a list means by a number, by CAIP-2's `eip155:1`, or by a well-known name. */
export function chainIdOf(text: string): number | undefined {
  const [, digits] = /^(?:eip155:)?(\d{1,15}|0x[\da-f]{1,13})(?:\.0)?$/i.exec(text) ?? [];
  return digits ? Number(digits) : IDS.get(fold(text));
}
