import type { TestNode, Transaction } from "../node.js";

export type HexString = `0x${string}`;

/** `geth` follows today's rules, Osaka's. `amsterdam` is geth under those of the next fork. */
export type NodeName = "anvil" | "geth" | "amsterdam";

export interface Account {
  readonly balance?: bigint;
  readonly nonce?: number;
  readonly code?: HexString;
  /** Slots and values of any length up to a word. */
  readonly storage?: Readonly<Record<HexString, HexString>>;
}

export type State = Readonly<Record<HexString, Account>>;

export interface ChainOptions {
  /** Accounts that exist from the start. geth has no way to set code or storage later. */
  readonly state?: State;
  /** Whether Multicall3 is at its usual address. By default it is. */
  readonly multicall3?: boolean;
  /** By default 31337. */
  readonly chainId?: number;
  /** The most gas of an `eth_call`, by default 50M. On anvil it is also a block's gas limit. */
  readonly gasCap?: number;
  /** The time of the genesis in seconds, from which the clock runs on. By default, now. */
  readonly timestamp?: number;
  /** Whether a transaction is mined when it arrives. By default it is. */
  readonly automine?: boolean;
  /** More flags for anvil, such as `["--hardfork", "paris"]`. geth ignores them. */
  readonly anvil?: readonly string[];
  /** More flags for geth, such as `["--rpc.evmtimeout", "1s"]`. anvil ignores them. */
  readonly geth?: readonly string[];
  /** TOML for the settings of geth that have no flag, such as those of `[Node.HTTPTimeouts]`. */
  readonly gethConfig?: string;
}

export interface UnsignedTransaction extends Transaction {
  /** By default the sender's next, counting the pool. */
  readonly nonce?: number;
  readonly maxFeePerGas?: bigint;
  readonly maxPriorityFeePerGas?: bigint;
}

export interface BlockContents {
  /** Signed transactions: the block holds just these. By default it takes the pool's. */
  readonly transactions?: readonly HexString[];
  /** In seconds. The clock runs on from it. */
  readonly timestamp?: number;
}

export interface RestartOptions {
  /** Kills geth, which then loses every block since it was last started. */
  readonly crash?: boolean;
  /** Replaces the flags of the option `geth`. */
  readonly flags?: readonly string[];
}

/** What each kind of node does in its own way. */
export interface ChainNode extends Pick<TestNode, "url" | "rpc" | "stop"> {
  /** The most gas that a transaction can be given. */
  readonly ampleGas: bigint;
  /** Mines `count` blocks, by default one, of the pool's transactions. */
  mine(count?: number): Promise<void>;
  mineBlock(contents: BlockContents): Promise<void>;
  /** geth mines a moment after it has answered the sender, and anvil before. */
  setAutomine(on: boolean): Promise<void>;
  /** Makes an earlier block the head, and puts the transactions that this undoes into the pool. */
  rewind(block: number, undone: readonly HexString[]): Promise<void>;
  /** geth keeps a list of what it was sent, and puts that back within a minute. */
  emptyPool(): Promise<void>;
  /** Stops geth and starts it again at the same URL. anvil cannot. */
  restart(options?: RestartOptions): Promise<void>;
}

/** A chain to test on, the same on each node. It starts at block 1, and finalizes at a depth of 64. */
export interface Chain extends TestNode, Omit<ChainNode, "rewind" | "ampleGas"> {
  readonly node: NodeName;
  readonly wsUrl: string;
  readonly chainId: number;
  /** The private keys of `accounts`: ten, with 10,000 ether each. */
  readonly keys: readonly [HexString, HexString, HexString, ...HexString[]];
  /** Signs with one of `keys`, by default for 1M gas. */
  sign(transaction: UnsignedTransaction): Promise<HexString>;
  /** Signs a transaction, sends it to the pool, and gives its hash. */
  send(transaction: UnsignedTransaction): Promise<HexString>;
  /**
   * Replaces the last `depth` blocks with `blocks`, each a list of signed transactions, and by
   * default with as many empty ones. It gives the transactions of the old blocks, which wait in the
   * pool again. So that they stay there, it turns automatic mining off.
   */
  reorganize(depth: number, blocks?: readonly (readonly HexString[])[]): Promise<HexString[]>;
}
