// The index of the reference.

/**
 * What each task needs. `"ethin/Hex"` is one row for that import, `"ethin/contract: a b"` a row for
 * each name, and `"ethin/query: *"` a row for each of its functions that no task names.
 */
export const TASKS: Record<string, readonly string[]> = {
  "Read contracts": [
    "ethin/contract: readContract multicall multicallStream multicallApart mergeReads Contract createRegistry",
    "ethin/Abi/Standards",
  ],
  "Make dependent reads": ["ethin/query: query queryStream read map flatMap filter range *"],
  "Watch reads, and read their history": [
    "ethin/contract: watchMulticall multicallHistory",
    "ethin/query: watchQuery queryHistory queryKey",
    "ethin/jsonrpc: watchBlockNumber blockAt",
  ],
  "Build a dapp": ["ethin/viem", "ethin/react", "ethin/react/store"],
  "Follow events and blocks": [
    "ethin/contract: getEvents streamEvents watchEvents watchBlocks childrenOf",
  ],
  "Send transactions and sign": [
    "ethin/contract: sendTransaction writeContract simulateContract deployContract waitForReceipt",
    "ethin/contract/signer: localSigner",
    "ethin/contract: *",
  ],
  "Read what is signed": [
    "Transaction",
    "Signature",
    "PersonalMessage",
    "TypedData",
    "Authorization",
    "Rlp",
  ].map((name) => `ethin/${name}`),
  "Find a contract's ABI": ["ethin/contract: lookupAbi etherscan sourcify"],
  "Connect to a node": [
    "ethin/jsonrpc: http webSocket fallback request",
    "ethin/compress: compressedFetch",
  ],
  "Send any JSON-RPC request": [
    ...["Eth", "Debug", "Net", "Txpool", "Wallet", "Web3", "Anvil", "Hardhat"].map(
      (name) => `ethin/jsonrpc/${name}`,
    ),
    "ethin/jsonrpc: parseBlock parseTransaction parseReceipt parseLog",
    "ethin/jsonrpc: encodeQuantity encodeBlockParameter requestPinned",
  ],
  "Understand a node's error": ["ethin/jsonrpc: *"],
  "Encode and decode": [
    "ethin/Abi: *",
    ...["Function", "Event", "Error", "Constructor", "Wasm"].map((name) => `ethin/Abi/${name}`),
  ],
  "Make and convert values": [
    "ethin",
    ...["Address", "Hash", "Keccak256", "Bytes", "Hex", "CallData", "Selector", "Bytecode"]
      .concat("Uint", "Wei", "Gwei", "Ether", "TokenBalance", "Json", "zod", "Errors")
      .map((name) => `ethin/${name}`),
  ],
  "Compress calldata": ["ethin/compress: *"],
  "Queue, pace and retry work": ["ethin/utils", "ethin/utils/redis"],
  "Use Effect": ["ethin/effect"],
  "Shorten links and tool calls": ["ethin/url-options", "ethin/ai-wire"],
  "Build a library on ethin": ["ethin/compress/assembler"],
};
