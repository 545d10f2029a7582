import { erc20Abi } from "./erc20.js";

// biome-ignore format: one item a line
const vault = [
  { type: "function", name: "asset", stateMutability: "view", inputs: [], outputs: [{ type: "address" }] },
  { type: "function", name: "totalAssets", stateMutability: "view", inputs: [], outputs: [{ type: "uint256" }] },
  { type: "function", name: "convertToShares", stateMutability: "view", inputs: [{ type: "uint256", name: "assets" }], outputs: [{ type: "uint256", name: "shares" }] },
  { type: "function", name: "convertToAssets", stateMutability: "view", inputs: [{ type: "uint256", name: "shares" }], outputs: [{ type: "uint256", name: "assets" }] },
  { type: "function", name: "maxDeposit", stateMutability: "view", inputs: [{ type: "address", name: "receiver" }], outputs: [{ type: "uint256", name: "maxAssets" }] },
  { type: "function", name: "previewDeposit", stateMutability: "view", inputs: [{ type: "uint256", name: "assets" }], outputs: [{ type: "uint256", name: "shares" }] },
  { type: "function", name: "maxMint", stateMutability: "view", inputs: [{ type: "address", name: "receiver" }], outputs: [{ type: "uint256", name: "maxShares" }] },
  { type: "function", name: "previewMint", stateMutability: "view", inputs: [{ type: "uint256", name: "shares" }], outputs: [{ type: "uint256", name: "assets" }] },
  { type: "function", name: "maxWithdraw", stateMutability: "view", inputs: [{ type: "address", name: "owner" }], outputs: [{ type: "uint256", name: "maxAssets" }] },
  { type: "function", name: "previewWithdraw", stateMutability: "view", inputs: [{ type: "uint256", name: "assets" }], outputs: [{ type: "uint256", name: "shares" }] },
  { type: "function", name: "maxRedeem", stateMutability: "view", inputs: [{ type: "address", name: "owner" }], outputs: [{ type: "uint256", name: "maxShares" }] },
  { type: "function", name: "previewRedeem", stateMutability: "view", inputs: [{ type: "uint256", name: "shares" }], outputs: [{ type: "uint256", name: "assets" }] },
  { type: "function", name: "deposit", stateMutability: "nonpayable", inputs: [{ type: "uint256", name: "assets" }, { type: "address", name: "receiver" }], outputs: [{ type: "uint256", name: "shares" }] },
  { type: "function", name: "mint", stateMutability: "nonpayable", inputs: [{ type: "uint256", name: "shares" }, { type: "address", name: "receiver" }], outputs: [{ type: "uint256", name: "assets" }] },
  { type: "function", name: "withdraw", stateMutability: "nonpayable", inputs: [{ type: "uint256", name: "assets" }, { type: "address", name: "receiver" }, { type: "address", name: "owner" }], outputs: [{ type: "uint256", name: "shares" }] },
  { type: "function", name: "redeem", stateMutability: "nonpayable", inputs: [{ type: "uint256", name: "shares" }, { type: "address", name: "receiver" }, { type: "address", name: "owner" }], outputs: [{ type: "uint256", name: "assets" }] },
  { type: "event", name: "Deposit", inputs: [{ type: "address", name: "sender", indexed: true }, { type: "address", name: "owner", indexed: true }, { type: "uint256", name: "assets" }, { type: "uint256", name: "shares" }] },
  { type: "event", name: "Withdraw", inputs: [{ type: "address", name: "sender", indexed: true }, { type: "address", name: "receiver", indexed: true }, { type: "address", name: "owner", indexed: true }, { type: "uint256", name: "assets" }, { type: "uint256", name: "shares" }] },
] as const;

// In a function, because bundlers keep a spread even when nothing uses it.
const withShares = () => [...erc20Abi, ...vault] as const;

/** An ERC-4626 vault. Its shares are a token, so it includes `erc20Abi`. */
export const erc4626Abi = /* @__PURE__ */ withShares();
