/** The name and the coin of well-known chains. Any other chain works too, and goes by its id. */
const CHAINS: Record<number, readonly [name: string, coin: string]> = {
  1: ["Ethereum", "ETH"],
  10: ["OP Mainnet", "ETH"],
  56: ["BNB Smart Chain", "BNB"],
  100: ["Gnosis", "XDAI"],
  130: ["Unichain", "ETH"],
  137: ["Polygon", "POL"],
  324: ["ZKsync Era", "ETH"],
  5000: ["Mantle", "MNT"],
  8453: ["Base", "ETH"],
  31337: ["a local development chain", "ETH"],
  42161: ["Arbitrum One", "ETH"],
  42220: ["Celo", "CELO"],
  43114: ["Avalanche", "AVAX"],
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
