/** ERC-1155 with its optional `uri`, and the errors of ERC-6093. */
// biome-ignore format: one item a line
export const erc1155Abi = [
  { type: "function", name: "supportsInterface", stateMutability: "view", inputs: [{ type: "bytes4", name: "interfaceId" }], outputs: [{ type: "bool" }] },
  { type: "function", name: "uri", stateMutability: "view", inputs: [{ type: "uint256", name: "id" }], outputs: [{ type: "string" }] },
  { type: "function", name: "balanceOf", stateMutability: "view", inputs: [{ type: "address", name: "owner" }, { type: "uint256", name: "id" }], outputs: [{ type: "uint256" }] },
  { type: "function", name: "balanceOfBatch", stateMutability: "view", inputs: [{ type: "address[]", name: "owners" }, { type: "uint256[]", name: "ids" }], outputs: [{ type: "uint256[]" }] },
  { type: "function", name: "isApprovedForAll", stateMutability: "view", inputs: [{ type: "address", name: "owner" }, { type: "address", name: "operator" }], outputs: [{ type: "bool" }] },
  { type: "function", name: "setApprovalForAll", stateMutability: "nonpayable", inputs: [{ type: "address", name: "operator" }, { type: "bool", name: "approved" }], outputs: [] },
  { type: "function", name: "safeTransferFrom", stateMutability: "nonpayable", inputs: [{ type: "address", name: "from" }, { type: "address", name: "to" }, { type: "uint256", name: "id" }, { type: "uint256", name: "value" }, { type: "bytes", name: "data" }], outputs: [] },
  { type: "function", name: "safeBatchTransferFrom", stateMutability: "nonpayable", inputs: [{ type: "address", name: "from" }, { type: "address", name: "to" }, { type: "uint256[]", name: "ids" }, { type: "uint256[]", name: "values" }, { type: "bytes", name: "data" }], outputs: [] },
  { type: "event", name: "TransferSingle", inputs: [{ type: "address", name: "operator", indexed: true }, { type: "address", name: "from", indexed: true }, { type: "address", name: "to", indexed: true }, { type: "uint256", name: "id" }, { type: "uint256", name: "value" }] },
  { type: "event", name: "TransferBatch", inputs: [{ type: "address", name: "operator", indexed: true }, { type: "address", name: "from", indexed: true }, { type: "address", name: "to", indexed: true }, { type: "uint256[]", name: "ids" }, { type: "uint256[]", name: "values" }] },
  { type: "event", name: "ApprovalForAll", inputs: [{ type: "address", name: "owner", indexed: true }, { type: "address", name: "operator", indexed: true }, { type: "bool", name: "approved" }] },
  { type: "event", name: "URI", inputs: [{ type: "string", name: "value" }, { type: "uint256", name: "id", indexed: true }] },
  { type: "error", name: "ERC1155InsufficientBalance", inputs: [{ type: "address", name: "sender" }, { type: "uint256", name: "balance" }, { type: "uint256", name: "needed" }, { type: "uint256", name: "tokenId" }] },
  { type: "error", name: "ERC1155InvalidSender", inputs: [{ type: "address", name: "sender" }] },
  { type: "error", name: "ERC1155InvalidReceiver", inputs: [{ type: "address", name: "receiver" }] },
  { type: "error", name: "ERC1155MissingApprovalForAll", inputs: [{ type: "address", name: "operator" }, { type: "address", name: "owner" }] },
  { type: "error", name: "ERC1155InvalidApprover", inputs: [{ type: "address", name: "approver" }] },
  { type: "error", name: "ERC1155InvalidOperator", inputs: [{ type: "address", name: "operator" }] },
  { type: "error", name: "ERC1155InvalidArrayLength", inputs: [{ type: "uint256", name: "idsLength" }, { type: "uint256", name: "valuesLength" }] },
] as const;
