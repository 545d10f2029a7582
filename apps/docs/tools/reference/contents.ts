// What the reference cannot read from the source: what each import is for, and how it is laid out.

/**
 * - `pages`: a page for each function, and one each for the values, the errors and the types.
 * - `sections`: one page, with a section for each export.
 * - `builders`: one table of request builders.
 * - `internal`: one table of what other packages of ethin are built from.
 */
export type Layout = "pages" | "sections" | "builders" | "internal";

/** Each public import, in the order of the sidebar, with a sentence on what it is for. */
export const IMPORTS: Record<Layout, Record<string, string>> = {
  pages: {
    "ethin/contract": "Reads, multicalls, writes, signatures and events of contracts.",
    "ethin/query": "Reads that depend on each other, run on the node in one round trip.",
    "ethin/jsonrpc": "Providers over HTTP and WebSocket, and what their answers mean.",
    "ethin/Abi": "Reads ABIs, and encodes and decodes values by them.",
    ethin: "Constructors whose values have methods, such as `Address(text).toShortHex()`.",
    "ethin/compress": "Makes a large `eth_call` smaller, also under viem and ethers.",
    "ethin/utils": "Queues, rate limiters, retries and timeouts.",
    "ethin/effect": "The same stack as Effect services, with typed errors.",
  },
  sections: {
    "ethin/contract/signer": "Signs with a private key that your program holds.",
    "ethin/viem": "A viem transport that merges and packs reads.",
    "ethin/react": "React hooks for reads that stay fresh.",
    "ethin/react/store": "The stores beneath the hooks, for Vue, Svelte and others.",
    "ethin/Address": "Addresses: 20 bytes that were checked.",
    "ethin/Hash": "Hashes: 32 bytes that were checked.",
    "ethin/Keccak256": "The hash function of Ethereum.",
    "ethin/Bytes": "Byte arrays of any length.",
    "ethin/Hex": "Bytes as `0x…` text.",
    "ethin/CallData": "The data of a call: a selector, and then the arguments.",
    "ethin/Selector": "The 4 bytes that name a function or an error.",
    "ethin/Bytecode": "EVM code.",
    "ethin/Uint": "Unsigned integers of a fixed width.",
    "ethin/Wei": "Amounts in wei.",
    "ethin/Gwei": "Amounts in gwei, as decimal text.",
    "ethin/Ether": "Amounts in ether, as decimal text.",
    "ethin/TokenBalance": "Amounts in the smallest unit of a token.",
    "ethin/Transaction": "Reads, writes and hashes transactions, and recovers their senders.",
    "ethin/Signature": "Signatures in all their forms, and who made them.",
    "ethin/PersonalMessage": "The hash that is signed for a message (EIP-191).",
    "ethin/TypedData": "The hashes that are signed for typed data (EIP-712).",
    "ethin/Authorization": "An account's consent to take on a contract's code (EIP-7702).",
    "ethin/Rlp": "The encoding of transactions and blocks.",
    "ethin/Json": "JSON with bigints and bytes.",
    "ethin/zod": "zod codecs for addresses, hashes, hex and amounts.",
    "ethin/Errors": "The errors for a value that is not valid.",
    "ethin/Abi/Function": "Encodes and decodes the calls and results of one function.",
    "ethin/Abi/Event": "Encodes the topics and decodes the logs of one event.",
    "ethin/Abi/Error": "Encodes and decodes one custom error.",
    "ethin/Abi/Constructor": "Encodes and decodes the arguments of a deployment.",
    "ethin/Abi/Standards": "The ABIs of common standards, with their types.",
    "ethin/Abi/Wasm": "Hashes and checksums many values at once, in WebAssembly.",
    "ethin/utils/redis": "A rate limiter that several machines share.",
    "ethin/url-options": "Writes a set of options as a short part of a URL.",
    "ethin/ai-wire": "Compact tool calls for the AI SDK.",
  },
  builders: {
    "ethin/jsonrpc/Eth": "Builds the `eth_` requests.",
    "ethin/jsonrpc/Debug": "Builds the `debug_` requests.",
    "ethin/jsonrpc/Net": "Builds the `net_` requests.",
    "ethin/jsonrpc/Txpool": "Builds the `txpool_` requests.",
    "ethin/jsonrpc/Wallet": "Builds the `wallet_` requests.",
    "ethin/jsonrpc/Web3": "Builds the `web3_` requests.",
    "ethin/jsonrpc/Anvil": "Builds the requests that control anvil.",
    "ethin/jsonrpc/Hardhat": "Builds the requests that control Hardhat's node.",
  },
  internal: {
    "ethin/compress/assembler": "The assembler of ethin's EVM programs.",
  },
};

export function layoutOf(specifier: string): Layout {
  const layouts = Object.keys(IMPORTS) as Layout[];
  const layout = layouts.find((name) => specifier in IMPORTS[name]);
  if (!layout) throw new Error(`Add ${specifier} to apps/docs/tools/reference/contents.ts.`);
  return layout;
}

export const purposeOf = (specifier: string) => IMPORTS[layoutOf(specifier)][specifier] as string;
