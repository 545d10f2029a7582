import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { startServer } from "./process.js";

type HexString = `0x${string}`;

export interface Transaction {
  /** By default the node's first account. */
  readonly from?: HexString;
  readonly to?: HexString;
  readonly data?: HexString;
  readonly value?: bigint;
  readonly gas?: bigint;
}

export interface Receipt {
  readonly status: HexString;
  readonly transactionHash: HexString;
  readonly blockNumber: HexString;
  readonly gasUsed: HexString;
  readonly contractAddress: HexString;
}

export type Rpc = <Result = HexString>(method: string, ...params: unknown[]) => Promise<Result>;

/** A development node on loopback, with a bare client that shares no code with ethin. */
export interface TestNode {
  readonly url: string;
  /** Funded. anvil and Hardhat sign for them, and geth does not. */
  readonly accounts: readonly [HexString, HexString, HexString, ...HexString[]];
  readonly rpc: Rpc;
  /** Has a transaction mined, with ample gas unless it names its own. Throws if it reverts. */
  transact(transaction: Transaction): Promise<Receipt>;
  stop(): Promise<void>;
}

const require = createRequire(import.meta.url);

export const toQuantity = (value: bigint | number): HexString => `0x${value.toString(16)}`;

/** Starts anvil on a free port. `args` are extra flags, such as `["--hardfork", "paris"]`. */
export async function startAnvil(args: readonly string[] = []): Promise<TestNode> {
  // The package's wrapper hides exit codes and would leave the node behind when killed.
  const arch = process.arch === "x64" ? "amd64" : process.arch;
  const binary = createRequire(require.resolve("@foundry-rs/anvil/package.json")).resolve(
    `@foundry-rs/anvil-${process.platform}-${arch}/bin/anvil${process.platform === "win32" ? ".exe" : ""}`,
  );
  const hardfork = args.includes("--hardfork") ? [] : ["--hardfork", "cancun"];
  const flags = ["--host", "127.0.0.1", "--port", "0", ...hardfork, ...args];
  const server = await startServer(binary, flags, { ready: /Listening on (\S+)\s/ });
  return connect(`http://${server.announced}`, server.stop);
}

/** Starts Hardhat's node, a second implementation to check against, on a free port. */
export async function startHardhat(): Promise<TestNode> {
  const cli = require.resolve("hardhat/internal/cli/cli.js");
  const server = await startServer(
    process.execPath,
    [cli, "node", "--hostname", "127.0.0.1", "--port", "0"],
    { ready: /server at (http\S+?)\/?\s/, cwd: fileURLToPath(new URL("..", import.meta.url)) },
  );
  return connect(server.announced, server.stop);
}

/** Waits for a transaction to be mined, and throws if it reverted. */
export async function awaitSuccess(rpc: Rpc, hash: HexString): Promise<Receipt> {
  for (let attempt = 0; attempt < 6000; attempt++) {
    const receipt = await rpc<Receipt | null>("eth_getTransactionReceipt", hash);
    if (receipt?.status === "0x1") return receipt;
    if (receipt) throw new Error(`Transaction ${hash} reverted.`);
    await sleep(5);
  }
  throw new Error(`Transaction ${hash} was not mined.`);
}

async function connect(url: string, stop: () => Promise<void>): Promise<TestNode> {
  async function rpc<Result = HexString>(method: string, ...params: unknown[]): Promise<Result> {
    const response = await fetch(url, {
      method: "POST",
      // A kept-alive socket can be closed by the node while solc blocks this thread.
      headers: { "content-type": "application/json", connection: "close" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    });
    const { result, error } = await response.json();
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }
  const accounts = await rpc<TestNode["accounts"]>("eth_accounts");
  async function transact({ value = 0n, gas = 16_000_000n, ...rest }: Transaction) {
    const amounts = { value: toQuantity(value), gas: toQuantity(gas) };
    const hash = await rpc("eth_sendTransaction", { from: accounts[0], ...rest, ...amounts });
    return awaitSuccess(rpc, hash);
  }
  return { url, rpc, transact, stop, accounts };
}
