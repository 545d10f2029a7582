// What nodes say, and what it means. The first row that matches decides, so the order matters.
// Who says it stands in a comment, which costs a bundle nothing. test/wordings.ts has a
// message for every row.
import type { Meaning, SendFailure } from "./kinds.js";

/**
 * A pattern is tried on lines of `code: words` in lower case, a number on the JSON-RPC code and the HTTP
 * status, and a string on the name of the error.
 */
type Sign = RegExp | number | string;

export type WordingTable<Row> = readonly (readonly [Row, ...Sign[]])[];

export const OUT_OF_GAS = /out.?of.?gas|oog\b|gas (req|limit|too|but|uint)|(nt|enough) gas/; // every node

/** The calldata alone costs more gas than the call may have. */
export const DEAR_CALLDATA = /intrinsic gas too low|floor data gas/; // geth

/** Tried on `code: words`. */
export const LACKS_FUNDS = /^-38014:|insufficient funds/i; // `eth_simulateV1`'s code, geth, anvil

export const INVALID_JUMP = /(bad|invalid).?jump/; // geth, reth, anvil, Nethermind, Besu

/** The `code`, or else the message, of a connection that has sent nothing: Node, Bun, `webSocket`, Deno. */
export const NO_CONNECTION =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|ConnectionRefused|NOT_SENT)$|error (\(Connect\)|trying to connect)/;

export const WORDINGS: WordingTable<Meaning> = [
  // Older Nethermind follows these words with a contract's own reason, which can hold any word.
  ["halt", /vm execution error.*\n(?!\S+ 0x|.*instruction)/],
  [
    "rate-limit",
    "RateLimitError", // ethin's limiter
    429, // proxyd, Alchemy
    /rate.?limit|request rate/, // proxyd, Infura
    /too many requests(?!.*batch)/, // proxyd, Nethermind
    /(per |\/)sec(ond)?\b/, // QuickNode
    /thread pool: queue|queuing time/, // Monad
  ],
  // These codes leave no doubt, whatever words come with them.
  ["refusal", -32601, -32604, -32004], // every node, of a method that is missing or switched off
  ["refusal", 4001, 4100, 4200, 4900, 4901], // wallets
  [
    "batch-too-large",
    /batch\w*.?(limit|size|request|response|of more|(is )?(too|not (supp|allow)|disab))/, // geth, Erigon, Besu, reth, proxyd
    /(max|too many).* batch/, // Base's gateway
    /^-32005: \w+_\w+$/m, // Nethermind names only the method
  ],
  ["block-replaced", /not (currently )?canonical/], // geth
  ["empty-height", /null round/], // Lotus
  ["block-missing", /block requested not found/], // Monad
  [
    "state-pruned",
    /prun/, // geth, reth, Erigon, Besu, Nethermind, zkSync
    /missing trie/, // geth, Bor
    /no (state|historical)|state .*(not |un)available/, // Nethermind, op-geth, geth, Besu
    /(lowest|base) height|load state/, // Cosmos chains, Sei
    /unknown state|archive/, // dRPC, gateways that sell old state
  ],
  [
    "block-not-ready",
    /(block|header)\b.* not found|could not be found/, // geth, reth, Erigon, Besu, Nethermind
    /unknown block/, // Besu, Nethermind, reth
    /block( is )?out ?of ?range/, // proxyd, anvil
    /(beyond|after) .*(head|latest|accepted)|unfinalized/, // geth, Erigon, Avalanche
    /(latest|unsupported) block number/, // Hardhat, Arbitrum
    /chain height|height .*(future|not (yet )?available)/, // Cosmos chains, Sei, gateways
    /invalid block height/, // HyperEVM
    /(exist|available) yet/, // zkSync
    /in progress/, // geth while it indexes, Besu while it syncs
  ],
  [
    "time-limit",
    /execution (abort|time)/, // geth, Erigon, Bor, reth
    /enabled timeout/, // Nethermind
    /query time/, // Infura
  ],
  ["filter-limit", /exceed max (addresses|topics)|filter address count/], // geth, Besu
  ["body-limit", 413, /(body|entity|payload) too (big|large)/], // geth, proxyd
  [
    "reply-limit",
    "ResponseTooLargeError", // ethin's `maxResponseBytes`
    /response.*(size|too (big|large))/, // geth, reth, proxyd, Alchemy
    /returndata.limit/, // Erigon, Bor
  ],
  [
    "too-much-work",
    -32614, // QuickNode
    /(?<!out of |nonce |invalid block )\brange/, // Besu, Erigon, reth, zkSync
    /(more than|too many|max\w*|limited to|limit of|at most) .*(result|log|block)s/, // Nethermind, Erigon, reth
    /(log|result|block)s .*limit/, // Arbitrum
    /too (big|large)/, // geth, reth
    /(?<!code |contract)size.?(limit|exceed)/, // Besu
  ],
  ["timeout", /time(d )?out|deadline/], // geth, Besu, zkSync, proxyd, dRPC
  // This comes before the words of a refusal, since the send may have arrived.
  [
    "lost-send",
    /connection|eof$|broken pipe|hang up|context cancel/m,
    /bad gateway|server error|unavailable|unreachable/,
    /forwarding target/, // Arbitrum
  ],
  ["refusal", /delegated acc|higher prio/], // geth, Monad
  ["refusal", /nonce|funds|(nt|enough) balance|\bfee|\bprice|underpriced|replace/], // every node's pool
  [
    "halt",
    /opcode:? (invalid|0xfe)|feopcode/, // geth, Besu, reth and anvil, of `INVALID`
    OUT_OF_GAS,
  ],
  ["missing-opcode", /opcode|instruction\b|notactivated/], // geth, Hardhat, Nethermind, reth, anvil
  [
    "halt",
    INVALID_JUMP,
    /stack ?(under|over|limit)|out of bounds|write protection|call depth|invalid code/, // geth, Nethermind
    /code size|out of memory:/, // geth, reth
    /invalid (input length|final flag|f(ield |p.)element)/, // geth's precompiles
    /curve|subgroup|modulus|versioned hash|kzg/, // geth's precompiles
    /call ?violation|due to an exception/, // Nethermind, Besu
    /evm error|vm exception/, // reth, anvil, Hardhat
  ],
  [
    "no-overrides",
    /too many (arg|param)/, // geth, before it took overrides
    /number of param/, // Besu
    /-32602: invalid params$/, // Besu and Nethermind, of a parameter too many
    /argument 2|expected a map/, // geth and anvil, of a third parameter that they cannot read
    /override/, // gateways that filter them out
  ],
  [
    "refusal",
    /invalid sender|signature|chain.?id|oversized data|transaction type|replay/, // every node's pool
    /already.?(known|imported|in|res|exists)|\bknown tr|(tx|mem|tion ?)pool is full/, // every node's pool
    /not authorized|filter not/, // Besu, geth
  ],
  // Nodes use these codes for other limits too, so they count only when the words above do not.
  ["rate-limit", -32005, -32007, -32016], // Infura, Erigon, QuickNode, proxyd
  [
    "no-answer",
    /try again|temporar|busy|overload|backend|upstream|connection/, // proxyd, gateways
    /shutting|^3: internal/m, // zkSync
  ],
  ["refusal", 401, 402, 403, 404, 405, 501], // gateways
];

export const ALREADY_KNOWN: WordingTable<SendFailure>[number] = [
  "already-known",
  /already.?(known|imported|in (the )?\w*pool|exists in)/, // geth, reth, Erigon, Nethermind, anvil, Sei
  /\bknown transaction|transaction already exists/, // Besu, Hardhat, zkSync, gateways
];

/** Finer readings of a refused send. */
export const SEND_WORDINGS: WordingTable<SendFailure> = [
  ALREADY_KNOWN,
  ["nonce-too-low", /nonce.*(too low| used)|oldnonce/], // every node, ethers, older Nethermind
  ["nonce-too-high", /nonce (is )?too (high|distant)|noncegap/], // geth, Besu, Nethermind
  ["nonce-too-high", /delegated acc/], // geth
  ["replacement-underpriced", /replace|higher prio/], // geth, Erigon, Besu, Nethermind, Monad
];

/** Refusals that other gas or fees would mend, with the figure that they name. */
export const POOL_LIMITS = [
  ["least-tip", /tip cap \d+, minimum needed (\d{1,30})\b/], // geth
  ["fee-cap", /configured cap \((\d{1,12}\.\d{1,18}) /], // geth, in ether
  ["shortfall", /overshot (\d{1,78})\b/], // geth
  ["funds", /funds|(nt|enough) balance/], // every node
] as const;
