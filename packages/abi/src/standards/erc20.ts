/** ERC-20 with its optional `name`, `symbol` and `decimals`, and the errors of ERC-6093. */
// biome-ignore format: one item a line
export const erc20Abi = [
  { type: "function", name: "name", stateMutability: "view", inputs: [], outputs: [{ type: "string" }] },
  { type: "function", name: "symbol", stateMutability: "view", inputs: [], outputs: [{ type: "string" }] },
  { type: "function", name: "decimals", stateMutability: "view", inputs: [], outputs: [{ type: "uint8" }] },
  { type: "function", name: "totalSupply", stateMutability: "view", inputs: [], outputs: [{ type: "uint256" }] },
  { type: "function", name: "balanceOf", stateMutability: "view", inputs: [{ type: "address", name: "owner" }], outputs: [{ type: "uint256" }] },
  { type: "function", name: "allowance", stateMutability: "view", inputs: [{ type: "address", name: "owner" }, { type: "address", name: "spender" }], outputs: [{ type: "uint256" }] },
  { type: "function", name: "approve", stateMutability: "nonpayable", inputs: [{ type: "address", name: "spender" }, { type: "uint256", name: "value" }], outputs: [{ type: "bool" }] },
  { type: "function", name: "transfer", stateMutability: "nonpayable", inputs: [{ type: "address", name: "to" }, { type: "uint256", name: "value" }], outputs: [{ type: "bool" }] },
  { type: "function", name: "transferFrom", stateMutability: "nonpayable", inputs: [{ type: "address", name: "from" }, { type: "address", name: "to" }, { type: "uint256", name: "value" }], outputs: [{ type: "bool" }] },
  { type: "event", name: "Transfer", inputs: [{ type: "address", name: "from", indexed: true }, { type: "address", name: "to", indexed: true }, { type: "uint256", name: "value" }] },
  { type: "event", name: "Approval", inputs: [{ type: "address", name: "owner", indexed: true }, { type: "address", name: "spender", indexed: true }, { type: "uint256", name: "value" }] },
  { type: "error", name: "ERC20InsufficientBalance", inputs: [{ type: "address", name: "sender" }, { type: "uint256", name: "balance" }, { type: "uint256", name: "needed" }] },
  { type: "error", name: "ERC20InvalidSender", inputs: [{ type: "address", name: "sender" }] },
  { type: "error", name: "ERC20InvalidReceiver", inputs: [{ type: "address", name: "receiver" }] },
  { type: "error", name: "ERC20InsufficientAllowance", inputs: [{ type: "address", name: "spender" }, { type: "uint256", name: "allowance" }, { type: "uint256", name: "needed" }] },
  { type: "error", name: "ERC20InvalidApprover", inputs: [{ type: "address", name: "approver" }] },
  { type: "error", name: "ERC20InvalidSpender", inputs: [{ type: "address", name: "spender" }] },
] as const;
