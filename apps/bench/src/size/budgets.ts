export interface Budget {
  readonly name: string;
  /** The most gzipped bytes that ethin may take. */
  readonly limit: number;
  /** Text that must not be in ethin's bundle, by what it would give away. */
  readonly without?: Readonly<Record<string, RegExp>>;
  /** The module that each library is measured with. */
  readonly ethin: string;
  readonly viem?: string;
  readonly ox?: string;
}

const from = (path: string, names: string) => `export { ${names} } from "${path}";`;

/** The part of Keccak's set-up that no minifier renames. */
const KECCAK = /keccak|sha3|blockLen/i;

/** The start of the x coordinate of secp256k1's generator. */
const CURVE = /79be667ef9dcbbac/i;

export const budgets: readonly Budget[] = [
  {
    name: "Hex.fromBytes + toBytes",
    // The aim is 900. This limit only keeps the bundle from growing.
    limit: 1200,
    ethin: from("ethin/Hex", "fromBytes, toBytes"),
    viem: from("viem", "bytesToHex, hexToBytes"),
    ox: from("ox/Hex", "fromBytes, toBytes"),
  },
  {
    name: "CallData.from + toHex + getSelector",
    // The aim is 1,200. This limit only keeps the bundle from growing.
    limit: 1320,
    without: { Keccak: KECCAK },
    ethin: from("ethin/CallData", "from, toHex, getSelector"),
  },
  {
    name: "Address.from + toChecksummed",
    limit: 4700,
    ethin: from("ethin/Address", "from, toChecksummed"),
    viem: from("viem", "getAddress"),
    ox: from("ox/Address", "from, checksum"),
  },
  {
    name: "Function.encodeParams + decodeResult",
    limit: 9000,
    without: { WebAssembly: /WebAssembly/ },
    ethin: from("ethin/Abi/Function", "encodeParams, decodeResult"),
    viem: from("viem", "encodeFunctionData, decodeFunctionResult"),
    ox: from("ox/AbiFunction", "encodeData, decodeResult"),
  },
  {
    name: "PersonalMessage.hash + Signature.recoverAddress",
    limit: 24_600,
    ethin: from("ethin/PersonalMessage", "hash") + from("ethin/Signature", "recoverAddress"),
    viem: from("viem", "recoverMessageAddress"),
    ox:
      from("ox/PersonalMessage", "getSignPayload") +
      from("ox/Signature", "fromHex") +
      from("ox/Secp256k1", "recoverAddress"),
  },
  {
    name: "TypedData.hash",
    limit: 10_800,
    without: { "the curve": CURVE },
    ethin: from("ethin/TypedData", "hash"),
    viem: from("viem", "hashTypedData"),
    ox: from("ox/TypedData", "getSignPayload"),
  },
  {
    name: "Transaction.from + serialize + hash",
    limit: 10_700,
    without: { "the curve": CURVE },
    ethin: from("ethin/Transaction", "from, serialize, hash"),
    viem: from("viem", "parseTransaction, serializeTransaction, keccak256"),
    ox: from("ox/TxEnvelope", "deserialize, serialize, hash"),
  },
  {
    name: "Rlp.encode + decode",
    limit: 4300,
    ethin: from("ethin/Rlp", "encode, decode"),
    viem: from("viem", "toRlp, fromRlp"),
    ox: from("ox/Rlp", "fromBytes, toBytes"),
  },
  {
    name: "encodePacked + Keccak256.hash + Address.fromCreate2",
    limit: 9600,
    ethin:
      from("ethin/Abi", "encodePacked") +
      from("ethin/Keccak256", "hash") +
      from("ethin/Address", "fromCreate2"),
    viem: from("viem", "encodePacked, keccak256, getCreate2Address"),
    ox:
      from("ox/AbiParameters", "encodePacked") +
      from("ox/Hash", "keccak256") +
      from("ox/ContractAddress", "fromCreate2"),
  },
  {
    name: "Wei.fromEther + toEther",
    limit: 1450,
    ethin: from("ethin/Wei", "fromEther, toEther"),
    viem: from("viem", "parseEther, formatEther"),
    ox: from("ox/Value", "fromEther, formatEther"),
  },
  {
    name: "http + multicall",
    // The aim is 34,000. This limit only keeps the bundle from growing.
    limit: 42_500,
    without: {
      WebAssembly: /WebAssembly/,
      "the signer": /secp256k1/,
      queries: /This value is pending/,
      "the head's follower": /eth_getHeaderByNumber/,
      "the digests of live reads": /fillIn/,
    },
    ethin: from("ethin/jsonrpc", "http") + from("ethin/contract", "multicall"),
    viem: from("viem", "createClient, http") + from("viem/actions", "multicall"),
  },
  {
    name: "http + watchMulticall",
    // This limit only keeps the bundle from growing.
    limit: 48_700,
    ethin: from("ethin/jsonrpc", "http") + from("ethin/contract", "watchMulticall"),
  },
  {
    name: "http + query",
    // This limit only keeps the bundle from growing.
    limit: 59_300,
    without: {
      arithmetic: /divides by zero/,
      simulation: /eth_simulateV1/,
      storage: /eth_getStorageAt/,
    },
    ethin:
      from("ethin/jsonrpc", "http") +
      from("ethin/query", "filter, get, gt, map, orElse, query, range, read"),
  },
  {
    name: "A public client of viem + ethinTransport",
    // The aim is 20,000 more than viem alone. This limit only keeps the bundle from growing.
    limit: 129_500,
    ethin: from("viem", "createPublicClient, http") + from("ethin/viem", "ethinTransport"),
    viem: from("viem", "createPublicClient, http"),
  },
  {
    name: "useLiveMulticall",
    // This limit only keeps the bundle from growing.
    limit: 48_200,
    ethin: from("ethin/react", "useLiveMulticall"),
  },
  {
    name: "compressOptions + decompressOptions",
    limit: 1200,
    ethin: from("ethin/url-options", "compressOptions, decompressOptions"),
  },
];
